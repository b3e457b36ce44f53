import { FACTS, fromFacts } from '../../advice/facts.ts';
import type { Status } from '../../advice/outlook.ts';
import type { Fact } from '../../engine/household.ts';
import { MONTH_FIELDS, type Field, type MonthField } from '../../usage/files/billing/outcome.ts';
import { calendarMonthName } from '../format.ts';
import { en, ja, list, say, type Text } from '../text.ts';

export const STATUS_NAMES: Record<Status, Text> = {
  switch: say('切り替えでおトク', 'Saves by switching'),
  ask: say('確認できればおトク', 'Saves if confirmed'),
  stay: say('より安いプランなし', 'No cheaper plan'),
  unqualified: say('適用条件を満たさない', 'No longer qualifies'),
  doubt: say('使用量に疑問あり', 'Usage in doubt'),
  error: say('読み取れない', 'Cannot be read'),
};

const monthNames = MONTH_FIELDS.map((field, index) => {
  const month = calendarMonthName(index + 1);
  return [field, say(ja`${month}の使用量`, en`Usage for ${month}`)];
});

export const FIELD_NAMES: Record<Field, Text> = {
  customer: say('お客さま番号', 'Customer number'),
  branch: say('枝番', 'Branch number'),
  name: say('お名前', 'Name'),
  address: say('ご住所', 'Address'),
  staff: say('担当', 'Staff'),
  plan: say('現在のプラン', 'Present plan'),
  discount: say('現在の割引', 'Present discount'),
  equipment: say('設備の一覧', 'List of equipment'),
  ...(fromFacts(({ name }, fact) => [fact, name]) as Record<Fact, Text>),
  item: say('行の種類（使用量・請求額など）', 'What the row is (usage, bill…)'),
  year: say('年', 'Year'),
  month: say('検針月', 'Reading month'),
  usage: say('使用量', 'Usage'),
  ...(Object.fromEntries(monthNames) as Record<MonthField, Text>),
};

/** What to ask at the door. */
export const questionsOf = (missing: readonly Fact[]): Text => list(missing.map((fact) => FACTS[fact].name));
