import { calendarMonthName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export function helpfulMonth(calendarMonth: number): Text {
  const month = calendarMonthName(calendarMonth);
  return say(ja`${month}の使用量も入れて精度を上げる`, en`Add usage for ${month}: it helps most`);
}
