import type { Cited } from '../../../engine/source.ts';
import type { Provision, ReapplyBar, StartRule, Terms } from '../../../engine/terms.ts';
import { period } from '../../format.ts';
import { PROVISION_TEXTS } from './provisions.ts';
import { en, ja, say, sentences, type Text } from '../../text.ts';

/** A rule in our own words, with the clause behind it. */
export interface Statement {
  readonly text: Text;
  readonly cited: Cited;
}

export const TERMS = {
  start: say('いつから始まるか', 'When it starts'),
  binding: say('契約期間と解約', 'Term and cancelling'),
  requirements: say('守っていただくこと', 'What you must do'),
  cautions: say('お申し込みを断られることがある場合', 'When the supplier may refuse'),
  payment: say('お支払いが遅れたとき', 'Paying late'),
  noStart: say(
    'この料金表には、適用開始日の定めが登録されていません。',
    'This tariff has no rule for its start day.',
  ),
  none: say(
    '開始日・契約期間・解約などの決まりは、こちらではわかりません。条件がないという意味ではありませんので、ガス会社にお確かめください。',
    'This tariff has no start day, term or cancellation rules on record. That does not mean there are none, so ask the supplier before you apply.',
  ),
};

/** A rule's statement, if the contract has that rule. */
const stated = <Rule extends Cited>(rule: Rule | undefined, word: (rule: Rule) => Text): Statement[] =>
  rule ? [{ text: word(rule), cited: rule }] : [];

const provisions = (terms: Terms, ...names: Provision[]): Statement[] =>
  names.flatMap((name) => stated(terms.provisions?.[name], () => PROVISION_TEXTS[name]));

const EVENTS = {
  acceptance: say('お申し込みが承諾された日', 'your application is accepted'),
  application: say('お申し込みの日', 'you apply'),
};

const MOVE_IN = {
  always: say(
    '新しくガスを使い始める場合は、その日からです。',
    'A new supply is on the plan from its first day.',
  ),
  'if-accepted': say(
    '新しくガスを使い始める場合は、その日までに承諾されれば初日からです。',
    'A new supply is on the plan from its first day, if accepted by then.',
  ),
};

function startText({ countsFrom, sameDayCounts, moveIn, source }: StartRule): Text {
  const event = EVENTS[countsFrom];
  return sentences([
    sameDayCounts
      ? say(
          ja`${event}以降、最初の検針日の翌日から始まります。`,
          en`The plan starts the day after the first reading on or after the day ${event}.`,
        )
      : say(
          ja`${event}より後、最初の検針日の翌日から始まります。`,
          en`The plan starts the day after the first reading that follows the day ${event}.`,
        ),
    moveIn && MOVE_IN[moveIn],
    source.note,
  ]);
}

export const startStatements = (terms: Terms): Statement[] => [
  ...stated(terms.start, startText),
  ...provisions(terms, 'discount-at-next-reading'),
];

function termText(term: NonNullable<Terms['term']>): Text {
  const from =
    term.countsFrom === 'application'
      ? say('お申し込みの月', 'you apply')
      : say('切り替えた月', 'you switch');
  return say(
    ja`契約期間は、${from}の${term.months}か月後の検針日までです。申し出がなければ、${period(term.months)}ずつ自動で更新されます。`,
    en`The term ends at the reading ${period(term.months)} after the month in which ${from}. Unless notice is given, it renews for as long again each time.`,
  );
}

export const bindingStatements = (terms: Terms): Statement[] => [
  ...stated(terms.term, termText),
  ...provisions(
    terms,
    'cancel-at-next-reading',
    'cancel-by-agreement',
    'cancel-with-own-reading',
    'cancel-by-general-terms',
    'whole-basic-charge-on-closing',
    'leave-on-revision',
    'ends-when-unqualified',
    'may-end-when-unqualified',
  ),
];

export const requirementStatements = (terms: Terms): Statement[] =>
  provisions(
    terms,
    'clawback',
    'discount-clawback',
    'report-removal',
    'inspection',
    'ends-without-inspection',
  );

const LEFT_WHEN = {
  'any-leaving': say('', ''),
  'leaving-in-term': say('契約期間の途中で', ' during its term'),
  'leaving-in-first-year': say('契約から1年たたずに', ' in its first year'),
};

function reapplyText({ months, after, fromOtherPlans, toOtherPlans }: ReapplyBar): Text {
  const plans = (others?: boolean): Text =>
    others
      ? say('このプランやほかの選択プラン', 'this or another optional plan')
      : say('このプラン', 'this plan');
  return say(
    ja`${plans(fromOtherPlans)}を${LEFT_WHEN[after]}やめたあと、${period(months)}たたないうちに、同じ場所で${plans(toOtherPlans)}を始めようとするとき。`,
    en`You left ${plans(fromOtherPlans)}${LEFT_WHEN[after]}, and want to start ${plans(toOtherPlans)} at the same address less than ${period(months)} later.`,
  );
}

const CHANGING = {
  term: say(
    '契約期間の途中で、ほかの選択プランへ変えようとするとき。',
    'You ask to move to another optional plan during the term.',
  ),
  'first-year': say(
    '契約から1年たたずに、ほかの選択プランへ変えようとするとき。一般料金への変更は対象外です。',
    'You ask to move to another optional plan in the first year. Going back to the general tariff does not count.',
  ),
};

const EXCEPTION = say(
  '設備の入れ替えや改築で一時的に使わない場合は除きます。',
  'A break for new equipment or rebuilding is exempt.',
);

/** The supplier may refuse in these cases. None of them makes a home ineligible. */
export const cautionStatements = (terms: Terms): Statement[] => [
  ...stated(terms.reapplyBar, (bar) => sentences([reapplyText(bar), EXCEPTION])),
  ...stated(terms.changeBar, ({ during }) => sentences([CHANGING[during], EXCEPTION])),
  ...provisions(terms, 'arrears', 'arrears-bar-general'),
];
