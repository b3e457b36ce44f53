import type { Month } from '../../../engine/calendar.ts';
import type { ContractDates, Dated, TermEnd } from '../../../engine/contract-dates.ts';
import type { Leaving, Switch } from '../../../engine/notice.ts';
import type { Terms } from '../../../engine/terms.ts';
import { dayName, monthName } from '../../format.ts';
import { en, ja, say, type Text } from '../../text.ts';

export interface FactRow {
  readonly label: Text;
  readonly value: Text;
  /** The value rests on a rule that we assumed. */
  readonly assumed?: boolean;
}

export const DATES = {
  nextReadingHint: say('検針票の次回検針予定日', 'On your meter slip'),
  firstReadingHint: say('使い始めて最初の検針日', 'First after moving in'),
  appliedHint: say('まだの方は、予定の日', 'Or the day you plan to'),
  movingIn: say('引っ越しなどで使い始める', 'I am moving in or starting a new supply'),
  acceptedLater: say('承諾日がお申し込み日と異なる', 'Acceptance comes later than the application'),
  needsReading: say(
    '「次の検針日」を入れると、実際の日付がわかります。',
    'Give the next reading day to see the actual dates.',
  ),
  needsApplication: say(
    '上の「お申し込み日」などの日付をお確かめください。',
    'Check the day of application and the other dates above.',
  ),
  approximate: say(
    '「ごろ」は、検針が毎月同じ日にあるとした目安です。検針日は数日前後します。',
    '“Around” assumes a reading on the same day each month. Real ones move by a few days.',
  ),
  generalFirst: say(
    '使い始めてからプランが始まるまでは、このプランの料金にはなりません。',
    'The days from moving in until the plan starts are not at this plan’s prices.',
  ),
  partMonth: say(
    '最初の請求は日割りになることがあります。比較では1か月分として計算します。',
    'The first bill may be for part of a month. The comparison prices a whole one.',
  ),
  leaving: say('やめる場合の日付を調べる', 'Dates if you leave'),
  lastDay: say('解約する日', 'Day you leave'),
  noticeHint: say('お申し出がガス会社に届く日', 'The day your notice reaches the supplier'),
  discount: say('割引の開始・変更・終了の日を調べる', 'When a discount starts, changes or ends'),
  discountDay: say('割引の手続きの日', 'Day of the discount request'),
  discountHint: say(
    '開始・変更は承諾される日、終了はお申し出が届く日',
    'The day a start or change is accepted, or a notice to end arrives',
  ),
};

function dated({ day, approximate }: Dated): Text {
  return approximate ? say(ja`${dayName(day)}ごろ`, en`around ${dayName(day)}`) : dayName(day);
}

export const compareFrom = (month: Month): Text =>
  say(ja`${monthName(month)}検針分から比べる`, en`Compare from the ${monthName(month)} bill`);

export const comparingFrom = (month: Month): Text =>
  say(
    ja`${monthName(month)}検針分からの12か月で比べています。`,
    en`Comparing the twelve bills from ${monthName(month)}.`,
  );

function termEnd({ month, lastDay }: TermEnd): Text {
  if (lastDay) return say(ja`${dated(lastDay)}の検針日`, en`the reading ${dated(lastDay)}`);
  return say(ja`${monthName(month)}の検針日`, en`the reading of ${monthName(month)}`);
}

function startRows({ start }: ContractDates, terms: Terms): FactRow[] {
  if (!start) return [];
  const { firstDay, firstBill } = start;
  const label = terms.provisions?.['discount-at-next-reading']
    ? say('プランと割引の初日', 'First day on the plan and its discount')
    : say('プランの初日', 'First day on the plan');
  const rows: FactRow[] = [{ label, value: dated(firstDay) }];
  if (firstBill) {
    rows.push({
      label: say('最初の請求', 'First bill'),
      value: say(
        ja`${dated(firstBill)}の検針分`,
        en`read ${firstBill.approximate ? '' : 'on '}${dated(firstBill)}`,
      ),
    });
  }
  return rows.map((row) => ({ ...row, assumed: terms.start?.source.grade === 'estimated' }));
}

function termRows({ term }: ContractDates, terms: Terms): FactRow[] {
  if (!term) return [];
  const assumed = terms.term?.countsFrom === 'change' && terms.start?.source.grade === 'estimated';
  const from = term.renewsOn ? dated(term.renewsOn) : say('その翌日', 'the next day');
  return [
    { label: say('契約期間の満了', 'End of the term'), value: termEnd(term.first), assumed },
    {
      label: say('自動更新', 'Renewal'),
      value: say(
        ja`${from}から、${monthName(term.renewed.month)}の検針日まで`,
        en`from ${from} to the reading of ${monthName(term.renewed.month)}`,
      ),
      assumed,
    },
  ];
}

function changeRows({ term, firstYearOver }: ContractDates, { changeBar }: Terms): FactRow[] {
  const label = say('ほかの選択プランへの変更', 'Moving to another optional plan');
  if (changeBar?.during === 'first-year') {
    const day = dayName(firstYearOver);
    return [{ label, value: say(ja`${day}から制限なし`, en`no bar from ${day}`) }];
  }
  if (!changeBar || !term) return [];
  // The bar comes back with each renewal, so the only opening is the end of a term.
  const month = monthName(term.first.month);
  return [{ label, value: say(ja`${month}の満了時なら制限なし`, en`no bar as the term ends in ${month}`) }];
}

export function scheduleRows(terms: Terms, dates: ContractDates): FactRow[] {
  return [startRows, termRows, changeRows].flatMap((rows) => rows(dates, terms));
}

function reapplying({ reapplyBar }: Terms, { barredBefore }: Leaving): Text {
  if (barredBefore) {
    return say(
      ja`${dated(barredBefore)}より前の開始は、断られることがあります`,
      en`a start before ${dated(barredBefore)} may be refused`,
    );
  }
  return reapplyBar?.after === 'leaving-in-term'
    ? say('この日が満了の検針日なら、制限はありません', 'no bar, if that is the reading that ends the term')
    : say('制限はありません', 'no bar');
}

export function leavingRows(terms: Terms, leaving: Leaving): FactRow[] {
  const last = { label: say('プランの最終日', 'Last day on the plan'), value: dated(leaving.lastDay) };
  const again = { label: say('再度のお申し込み', 'Applying again'), value: reapplying(terms, leaving) };
  return terms.reapplyBar ? [last, again] : [last];
}

export function discountRows({ lastDay, nextDay }: Switch): FactRow[] {
  return [
    { label: say('開始・変更後の初日', 'First day of a new or changed discount'), value: dated(nextDay) },
    { label: say('終了する割引の最終日', 'Last day of a discount that ends'), value: dated(lastDay) },
  ];
}
