import { calendarMonthName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export function helpfulMonth(calendarMonth: number): Text {
  const month = calendarMonthName(calendarMonth);
  return say(
    ja`${month}のご使用量を足すと、より確かになります`,
    en`Add your usage for ${month}: it would help most`,
  );
}
