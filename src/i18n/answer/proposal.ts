import { thinkingOf } from '../../advice/what-if/thinking.ts';
import type { Fact } from '../../engine/household.ts';
import type { Advice } from '../../advice/advice.ts';
import { FACTS, type FactRow } from '../../advice/facts.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { power } from '../engine/conditions.ts';
import { HOME_FORM, peopleName, sizeName, USAGE_FORM } from '../ask/form.ts';
import type { Day } from '../../engine/calendar.ts';
import type { Dated } from '../../engine/contract-dates.ts';
import { dayName, figure } from '../format.ts';
import { planName } from '../names.ts';
import { en, ja, list, say, type Text } from '../text.ts';
import { choiceNames } from '../what-if/links.ts';

export const PROPOSAL = {
  title: say('ガス料金プランのご提案', 'Gas plan proposal'),
  notABill: say('試算です。請求額ではありません', 'An estimate, not a bill'),
  date: say('作成日', 'Prepared'),
  home: say('ご入力の内容', 'Your home'),
  monthly: say('月ごとの料金（円・税込）', 'Month by month (yen, with tax)'),
  usage: say('使用量（m³）', 'Usage (m³)'),
  marks: say('✓ 満たす　✕ 満たさない　? 未確認', '✓ met   ✕ not met   ? not known'),
  cautions: say('ご注意', 'Cautions'),
  basis: say('この試算の前提', 'What the figures rest on'),
  beforeSigning: say('その場で契約する前に', 'Before you sign at the door'),
  coolingOff: say(
    'クーリング・オフができるかどうかと、その期間・方法をお確かめください。ご家族と相談してから決めても構いません。',
    'Ask whether cooling-off applies, for how long, and how to use it. You can talk it over with your family first.',
  ),
  staff: say('担当', 'Your contact'),
  scan: say('スマホでこの試算を開く', 'Scan to open this comparison'),
};

export const PRINT = {
  title: say('提案書を印刷する', 'Print the proposal'),
  name: say('お客さまのお名前（任意）', 'Customer’s name (optional)'),
  nameHint: say('空欄にすると、お名前は載りません。', 'Leave it blank to print no name.'),
  setAddress: say('公開アドレスを設定する', 'Set the public address'),
  readingHint: say(
    '検針票の次回検針予定日です。入力すると、プランの開始日が載ります。',
    'It is on the slip. With it, the proposal gives the plan’s first day.',
  ),
};

/** For the staff member's screen, and never for the paper. */
export const NO_CODE = {
  device: say(
    '公開アドレスが未設定のため、提案書にQRコードは載りません。',
    'The proposal will have no QR code, as there is no public address that the customer can open.',
  ),
  'too-large': say(
    '入力した料金表などの量が多いため、提案書にQRコードは載りません。',
    'The proposal will have no QR code, as the entered tariffs are too large for one.',
  ),
};

export const addressedTo = (name: string): Text =>
  say(/(様|さま|殿|御中)$/.test(name) ? name : `${name} 様`, `For ${name}`);

export function startsOn(appliedOn: Day, { day, approximate }: Dated): Text {
  return say(
    ja`${dayName(appliedOn)}にお申し込みの場合、${dayName(day)}${approximate ? 'ごろ' : ''}からこのプランになります。`,
    en`If you apply on ${dayName(appliedOn)}, the plan starts ${approximate ? 'around' : 'on'} ${dayName(day)}.`,
  );
}

function answerTo(fact: Fact, { home }: Advice): Text | string | undefined {
  const value = home[fact];
  if (value === undefined) return undefined;
  if (typeof value === 'boolean') return value ? HOME_FORM.yes : HOME_FORM.no;
  if (typeof value !== 'string') return fact === 'outputW' ? power(value) : sizeName(figure(value));
  const row: FactRow = FACTS[fact];
  return row.kind === 'choice' ? row.names[value] : value;
}

/** Each question with its answer. */
export function homeRows(advice: Advice, inputs: Inputs, asked: readonly Fact[]): [Text, Text | string][] {
  const { comparison, contract, usage } = advice;
  const { people, dwelling } = inputs;
  const held = comparison.plans.find(({ id }) => id === contract.plan)?.edition;
  const discount = held?.discounts.find(({ id }) => id === contract.discount);
  const rows = asked.map((fact): [Text, Text | string] => [
    FACTS[fact].name,
    answerTo(fact, advice) ?? say('未確認', 'Not known'),
  ]);
  if (held) rows.unshift([HOME_FORM.plan, planName(held, discount)]);
  if (people && usage.spread > 0) {
    const size = peopleName(Number(people), people === '4');
    rows.push([USAGE_FORM.people, list([size, USAGE_FORM[dwelling]])]);
  }
  const thinking = thinkingOf(inputs);
  if (thinking.length > 0)
    rows.push([
      say('検討中（この試算には含みません）', 'Thinking of, not counted here'),
      choiceNames(thinking),
    ]);
  return rows;
}
