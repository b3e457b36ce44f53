import type { Fact } from '../../engine/household.ts';
import type { Advice } from '../../advice/advice.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { FACT_NAMES, power } from '../engine/conditions.ts';
import { HOME_FORM, peopleName, sizeName, USAGE_FORM } from '../form.ts';
import { figure } from '../format.ts';
import { GENERATOR_NAMES, HOUSING_NAMES, planName } from '../names.ts';
import { en, ja, list, say, type Text } from '../text.ts';

export const PROPOSAL = {
  title: say('ガス料金プランのご提案', 'Gas plan proposal'),
  notABill: say('試算です。請求額ではありません', 'An estimate, not a bill'),
  date: say('作成日', 'Prepared'),
  home: say('ご入力の内容', 'Your home'),
  monthly: say('月ごとの料金（円・税込）', 'Month by month (yen, with tax)'),
  usage: say('使用量', 'Usage'),
  saving: say('おトク額', 'Saving'),
  roughSaving: say('おトク額\n（概算）', 'Rough saving'),
  marks: say('✓ 満たす　✕ 満たさない　? 未確認', '✓ met   ✕ not met   ? not known'),
  noConditions: say('適用条件はありません。', 'There are no conditions.'),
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

export const NO_CODE = {
  device: say(
    '公開アドレスがないため、QRコードはありません。この試算はファイルでお渡しできます。',
    'There is no QR code, as this page has no public address. The comparison can be handed over as a file.',
  ),
  'too-large': say(
    '内容が多いため、QRコードはありません。この試算はファイルでお渡しできます。',
    'There is no QR code, as the comparison is too large for one. It can be handed over as a file.',
  ),
};

export const morePlans = (count: number): Text =>
  say(`ほか${count}件のプランは、画面でご覧いただけます。`, `${count} more on the screen.`);

export const moreFindings = (count: number): Text =>
  say(
    `ほかにも確認が必要なプランが${count}件あります。画面でご覧ください。`,
    `Plans with open questions: ${count} more on the screen.`,
  );

export const savingNote = (plan: Text): Text =>
  say(ja`おトク額は、一般料金と${plan}の差です。`, en`Saving: the general tariff less the ${plan}.`);

export const about = (subject: Text, text: Text): Text =>
  say(ja`${subject}：${text}`, en`${subject}: ${text}`);

function answerTo(fact: Fact, { home }: Advice): Text | string | undefined {
  const value = home[fact];
  if (value === undefined) return undefined;
  if (typeof value === 'boolean') return value ? HOME_FORM.yes : HOME_FORM.no;
  if (typeof value !== 'string') return fact === 'outputW' ? power(value) : sizeName(figure(value));
  return fact === 'housing'
    ? home.housing && HOUSING_NAMES[home.housing]
    : home.generator && GENERATOR_NAMES[home.generator];
}

/** Each question with its answer. */
export function homeRows(
  advice: Advice,
  { people, dwelling }: Inputs,
  asked: readonly Fact[],
): [Text, Text | string][] {
  const { comparison, contract, usage } = advice;
  const held = comparison.plans.find(({ id }) => id === contract.plan)?.edition;
  const discount = held?.discounts.find(({ id }) => id === contract.discount);
  const rows = asked.map((fact): [Text, Text | string] => [
    FACT_NAMES[fact],
    answerTo(fact, advice) ?? say('未確認', 'Not known'),
  ]);
  if (held) rows.unshift([HOME_FORM.plan, planName(held, discount)]);
  if (people && usage.spread > 0) {
    const size = peopleName(Number(people), people === '4');
    rows.push([USAGE_FORM.people, list([size, USAGE_FORM[dwelling]])]);
  }
  return rows;
}
