import type { Month } from '../../engine/calendar.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Tally, Total } from '../../storage/outcomes.ts';
import { amount } from '../advice/savings.ts';
import { calendarMonthName, figure } from '../format.ts';
import { en, ja, join, say, type Text } from '../text.ts';

export const RESULTS = {
  intro: say(
    '各タブレットのバックアップを、まとめて選んで読み込んでください。同じファイルや古いファイルを読み込んでも、二重には数えません。',
    'Choose the tablets’ backups, all at once. Importing the same file again, or an older one, counts nothing twice.',
  ),
  empty: say('この端末には、訪問の記録がまだありません。', 'This device holds no visits yet.'),
  month: say('訪問した月', 'Month'),
  everyMonth: say('すべての月', 'All months'),
  everybody: say('全員', 'Everybody'),
  nobody: say('担当者の記入なし', 'No name given'),
  visits: say('訪問', 'Visits'),
  applications: say('申し込み', 'Applications'),
  rate: say('申込率', 'Rate'),
  planned: say('未訪問', 'Still planned'),
  quoted: say('お伝えしたおトク額', 'Savings quoted'),
  quotedToApplicants: say('うち申し込み分', 'To those who applied'),
  byStaff: say('担当者ごと', 'By staff member'),
  byMonth: say('月ごと', 'By month'),
  monthChart: say('月ごとの訪問と結果', 'Visits and their outcomes, by month'),
  superseded: say('別の回で集計したお宅', 'Counted at another visit'),
  total: say('合計', 'Total'),
  basis: say(
    '申込率は、申し込みの件数を訪問の件数で割ったものです。再訪問と取り消しの記録も訪問に数え、不在は数えません。再訪問したお宅の結果とおトク額は、申し込みの回（取り消されたときや、申し込みがないときは最後の回）で1回だけ数えるため、過去の月の数字が減ることがあります。おトク額は、今のご契約と比べてお伝えした年額の合計で、目安を含むときは「約」が付きます。',
    'The rate is applications divided by visits. A return visit or a withdrawal is a visit, and a call with nobody home is not. A revisited home’s outcome and saving count once: at its application, or at the latest visit if it withdrew or never applied. An earlier month’s figures may therefore fall. Savings are the yearly amounts that customers were told, against their present contracts. “About” marks a total with an estimate in it.',
  ),
  csv: say('この条件の記録をCSVで保存', 'Save these visits as CSV'),
};

export const counted = (count: number): Text => say(`${figure(count)}件`, figure(count));

export const rateOf = ({ rate }: Tally): string =>
  rate ? `${rate.toFixed(1, Decimal.ROUND_HALF_UP)}%` : '—';

export const totalOf = ({ yen, guide }: Total): Text => amount(yen, guide);

const BETWEEN = say('・', ', ');

export function notVisited({ planned, absent }: Tally): Text | false {
  const others = join(
    [
      absent > 0 && say(`不在 ${figure(absent)}`, `${figure(absent)} with nobody home`),
      planned > 0 && say(`未訪問 ${figure(planned)}`, `${figure(planned)} still planned`),
    ],
    BETWEEN,
  );
  return planned + absent > 0 && say(ja`ほかに${others}`, en`Also ${others}`);
}

export const whatIfsLine = ({ whatIfs: { visits, applied } }: Tally): Text =>
  say(
    `機器などの試算をお伝えした訪問が${figure(visits)}件あります（うち申し込み${figure(applied)}件）。その金額は電気代なども含むため、プランのおトク額には足していません。CSVでご覧いただけます。`,
    `Visits with a what-if, such as new equipment: ${figure(visits)}, of which ${figure(applied)} applied. Those amounts include electricity and kerosene, so they are left out of the savings quoted. The CSV has them.`,
  );

export const toApplicants = (total: Total): Text =>
  say(ja`うち申し込み分 ${totalOf(total)}`, en`${totalOf(total)} to those who applied`);

export const undecided = ({ thinking, declined, superseded }: Tally): Text =>
  join(
    [
      say(`検討中 ${figure(thinking)}`, `${figure(thinking)} undecided`),
      say(`見送り ${figure(declined)}`, `${figure(declined)} declined`),
      superseded > 0 &&
        say(`別の回で集計 ${figure(superseded)}`, `${figure(superseded)} counted at another visit`),
    ],
    BETWEEN,
  );

/** 「26年12月」, for an axis. */
export function shortMonth(month: Month): Text {
  const [year, name] = [month.slice(2, 4), calendarMonthName(Number(month.slice(5)))];
  return say(ja`${year}年${name}`, en`${name} ’${year}`);
}
