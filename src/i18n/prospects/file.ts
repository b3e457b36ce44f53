import type { FileNote, FileProblem } from '../../usage/files/billing/outcome.ts';
import { MEGABYTE } from '../../usage/files/limits.ts';
import { figure, monthRuns } from '../format.ts';
import { en, ja, list, quoted, say, sentences, type Text } from '../text.ts';
import { describeReadProblem } from '../usage/files.ts';

// What is said of a billing file as a whole.

const SPLIT = say(
  '担当や地区、お客さま番号の範囲でファイルを分けてください。同じお客さまの行は、同じファイルに入れてください。',
  'Split the file by staff, district or range of customer numbers, and keep each customer’s rows together in one part.',
);
const EXPORT = say(
  '料金システムから、CSVか .xlsx で出力してください。',
  'Export the customers as CSV or .xlsx.',
);

export function describeFileProblem(problem: FileProblem): Text {
  switch (problem.code) {
    case 'too-many-customers': {
      const limit = figure(problem.limit);
      return sentences([
        say(`一度に読み込めるお客さまは${limit}件までです。`, `The file has more than ${limit} customers.`),
        SPLIT,
      ]);
    }
    case 'too-many-rows': {
      const limit = figure(problem.limit);
      return sentences([
        say(`一度に読み込めるのは${limit}行までです。`, `The file has more than ${limit} rows of customers.`),
        SPLIT,
      ]);
    }
    case 'too-large': {
      const limit = figure(Math.round(problem.limit / MEGABYTE));
      return sentences([
        say(`ファイルが大きすぎます（${limit} MBまで）。`, `The file holds more than ${limit} MB.`),
        SPLIT,
      ]);
    }
    case 'long-line':
      return sentences([
        say(
          `${problem.line}行目が長すぎて、表として読み取れません。`,
          `Line ${problem.line} is too long to be a row of a table.`,
        ),
        EXPORT,
      ]);
    case 'unsupported-format':
      if (problem.format === 'old-excel' || problem.format === 'archive') return describeReadProblem(problem);
      return sentences([
        say(
          'PDF、画像、ウェブページの形式は読み込めません。',
          'A PDF, an image or a web page cannot be read.',
        ),
        EXPORT,
      ]);
    case 'damaged-workbook':
      return describeReadProblem({ code: problem.code });
    case 'not-text':
      return sentences([
        say('表のファイルではないようです。', 'This is neither text nor a workbook.'),
        EXPORT,
      ]);
    case 'empty':
      return say('ファイルに中身がありません。', 'The file is empty.');
    case 'no-customer-column':
      return say(
        'お客さま番号の列が見つかりません。列を指定するか、見出しを「お客さま番号」にしてください。',
        'No column of customer numbers was found. Choose one, or head it "customer".',
      );
    case 'no-usage-column':
      return say(
        'ご使用量の列が見つかりません。「2026年1月」のような月ごとの列か、「検針年月」と「使用量」の列が必要です。',
        'No usage was found. It needs a column for each month, headed like 2026-01, or the two columns "month" and "usage".',
      );
    case 'no-customers':
      return say('見出しの下に、お客さまの行がありません。', 'There are no customers below the headings.');
    case 'no-such-column':
      return say(
        ja`${quoted(problem.column)}という列はありません。`,
        en`There is no column ${quoted(problem.column)}.`,
      );
  }
}

export function describeFileNote(note: FileNote): Text {
  switch (note.code) {
    case 'rows-skipped': {
      const [lines, more] = [list(note.lines), note.count > note.lines.length];
      return say(
        ja`合計や見出しなどの${figure(note.count)}行は読み飛ばしました（${lines}行目${more ? 'ほか' : ''}）。`,
        en`Totals, titles and other rows without a customer were passed over: ${note.count > 1 ? 'lines' : 'line'} ${lines}${more ? ` and ${figure(note.count - note.lines.length)} more` : ''}.`,
      );
    }
    case 'sheets-skipped': {
      const sheets = list(note.sheets.map(quoted));
      return say(
        ja`シート${sheets}は、お客さま番号とご使用量の列がないため読み飛ばしました。`,
        en`Sheets without customer numbers and usage were passed over: ${sheets}.`,
      );
    }
    case 'hidden-skipped':
      return say(
        '非表示の行と列は読み込んでいません。すべてのお客さまを対象にするには、フィルターを解除して保存してください。',
        'Hidden rows and columns were left out. To include every customer, clear the filter and save again.',
      );
    case 'uncalculated':
      return say(
        '計算結果が保存されていない数式は、空欄として扱いました。表計算ソフトで開いて保存し直してください。',
        'Formulas without a saved result count as blank. Open the workbook in a spreadsheet and save it again.',
      );
    case 'no-plan-column':
      return say(
        'プランの列がないため、どのお客さまも一般料金をご利用中として計算しました。',
        'There is no column of plans, so every customer counts as being on the general tariff.',
      );
    case 'column-unread':
      return say(
        ja`${quoted(note.heading)}の列は、${quoted(note.sample)}などの値の意味を読み取れないため、使っていません。`,
        en`The column ${quoted(note.heading)} was not used, as values such as ${quoted(note.sample)} mean nothing that we know.`,
      );
    case 'not-billed': {
      const months = monthRuns(note.calendarMonths);
      return say(
        ja`${months}はどのお客さまも0のため、未検針とみなして推計しました。`,
        en`Every customer has 0 for ${months}, which is taken as not yet billed, and estimated.`,
      );
    }
  }
}
