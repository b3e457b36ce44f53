import {
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_FILE_BYTES,
  MAX_PERIOD_DAYS,
  MAX_ROWS,
  MAX_SLIP_CHARACTERS,
  MAX_SLIP_VALUES,
  MAX_UNPACKED_BYTES,
  MEGABYTE,
} from '../../usage/files/limits.ts';
import type {
  Ambiguous,
  DateFault,
  ForeignFormat,
  Meaning,
  ReadNote,
  ReadProblem,
  SlipField,
  SlipMismatch,
} from '../../usage/files/outcome.ts';
import { calendarMonthName, figure, span, volume } from '../format.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, labelled, list, quoted, say, sentences, type Text } from '../text.ts';

const MOST_LINES = 5;

const MEANINGS: Record<Meaning, Text> = {
  usage: say('ガスのご使用量', 'gas usage'),
  amount: say('ご請求額', 'billed amounts'),
  dial: say('メーターの指示数', 'dial readings'),
};

const FORMATS: Record<ForeignFormat, Text> = {
  'old-excel': say(
    '古い形式（.xls）やパスワード付きのExcelファイルは読み込めません。パスワードなしの .xlsx かCSVで保存し直してください。',
    'An old .xls file, or a workbook with a password, cannot be read. Save it as .xlsx without a password, or as CSV.',
  ),
  pdf: say(
    'PDFはそのままでは読み込めません。PDFを開いて文字をコピーし、貼り付けてください。',
    'A PDF cannot be read as it is. Open it, copy its text and paste that.',
  ),
  image: say(
    '写真はそのままでは読み込めません。スマホで写真の文字を長押ししてコピーし、貼り付けてください。',
    'A photo cannot be read as it is. On a phone, press and hold the text in the photo, copy it and paste that.',
  ),
  archive: say(
    '表計算（.xlsx、.ods）以外の圧縮ファイルや文書は読み込めません。ZIPは展開し、表はCSVか .xlsx で保存してからお選びください。',
    'This is an archive or a document, not an .xlsx or .ods workbook. Unpack it, or save the table as CSV or .xlsx.',
  ),
  markup: say(
    'このファイルの中身は、ウェブページの形式（HTML・XML）です。開いて表をコピーし、貼り付けてください。',
    'This file is really a web page or XML. Open it, copy the table and paste that.',
  ),
};

const DATE_FAULTS: Record<DateFault, Text> = {
  'not-a-month': say(
    'は年月として読み取れません。「2026年1月」や「2026-01」のようにお書きください。',
    'is not a month. Write it like 2026-01.',
  ),
  'no-such-date': say(
    'は存在しない日付です。日付をお確かめください。',
    'is not a real date. Check the date.',
  ),
  'unclear-date': say(
    'は月と日の区別がつきません。「2026/1/15」のように年・月・日の順でお書きください。',
    'could have the day or the month first. Write it like 2026-01-15.',
  ),
  'unclear-month': say(
    'は1月か10月かの区別がつきません。「2026年10月」のようにお書きください。',
    'could be January or October. Write it like 2026-10.',
  ),
  'long-period': say(
    `は${MAX_PERIOD_DAYS}日を超える期間です。1か月ごとの行に分けてください。`,
    `is longer than ${MAX_PERIOD_DAYS} days. Give one row for each month.`,
  ),
};

const SLIP_FIELDS: Record<SlipField, Text> = {
  usage: say('ご使用量', 'usage'),
  amount: say('ガスのご請求額', 'the amount for gas'),
  previous: say('前月のご使用量', 'last month’s usage'),
  yearAgo: say('前年同月のご使用量', 'last year’s usage'),
  unitPrice: say('単位料金', 'unit price'),
  basicCharge: say('基本料金', 'basic charge'),
  meter: say('メーターの号数', 'meter size'),
};

const TYPE_IT = say('検針票を見て、ご使用量を入力してください。', 'Please type the usage from the slip.');

function mismatch({ usage, dials: [from, to] }: SlipMismatch): Text {
  return sentences([
    say(
      `ご使用量（${volume(usage)}）が、指示数（前回${figure(from)}、今回${figure(to)}）の差と合いません。`,
      `The usage, ${volume(usage)}, is not the difference between the dial readings, ${figure(from)} and ${figure(to)}.`,
    ),
    TYPE_IT,
  ]);
}

const KEEP_GAS_ONLY = say(
  'ガスの直近12か月分だけを残して、もう一度お試しください。',
  'Keep only the last twelve months of gas and try again.',
);

function linesName(lines: readonly number[]): Text {
  const shown = list(lines.slice(0, MOST_LINES));
  const more = lines.length > MOST_LINES ? say('ほか', ' and more') : '';
  return say(ja`${shown}行目${more}`, en`${lines.length > 1 ? 'Lines' : 'Line'} ${shown}${more}`);
}

const at = (lines: readonly number[], message: Text): Text => labelled(linesName(lines), message);

export function describeReadProblem(problem: ReadProblem): Text {
  switch (problem.code) {
    case 'too-large': {
      const limit = MAX_FILE_BYTES / MEGABYTE;
      return sentences([
        say(`ファイルが大きすぎます（${limit} MBまで）。`, `The file is larger than ${limit} MB.`),
        KEEP_GAS_ONLY,
      ]);
    }
    case 'unpacks-too-large': {
      const limit = MAX_UNPACKED_BYTES / MEGABYTE;
      return sentences([
        say(
          `ファイルの中身が大きすぎます（展開後${limit} MBまで）。`,
          `The workbook unpacks to more than ${limit} MB.`,
        ),
        KEEP_GAS_ONLY,
      ]);
    }
    case 'too-many-rows':
      return sentences([
        say(
          `行が多すぎます（${figure(MAX_ROWS)}行まで）。`,
          `The file has more than ${figure(MAX_ROWS)} rows.`,
        ),
        KEEP_GAS_ONLY,
      ]);
    case 'too-many-cells':
      return sentences([
        say(
          `表の範囲が広すぎます（${figure(MAX_COLUMNS)}列、${figure(MAX_CELLS)}セルまで）。`,
          `The table spans more than ${figure(MAX_COLUMNS)} columns or ${figure(MAX_CELLS)} cells.`,
        ),
        KEEP_GAS_ONLY,
      ]);
    case 'unsupported-format':
      return FORMATS[problem.format];
    case 'damaged-workbook':
      return say(
        'ファイルが壊れているようです。ダウンロードし直すか、Excelで開いてCSVで保存してください。',
        'The workbook seems to be damaged. Download it again, or open it in Excel and save it as CSV.',
      );
    case 'not-text':
      return say(
        '文字として読み取れないファイルです。「CSV UTF-8」か .xlsx で保存し直してください。',
        'The file is not text in a known encoding. Save it as "CSV UTF-8" or .xlsx.',
      );
    case 'empty':
      return say(
        '中身が空です。ファイルやコピーした範囲をお確かめください。',
        'There is nothing to read. Check the file, or what you copied.',
      );
    case 'no-months':
      return say(
        '月とご使用量が見つかりません。検針票やメールは、ご使用量の数字まで含めてコピーし直してください。表は「1月,96」のように1行ずつ並べてください。',
        'No monthly usage was found. For a slip or an e-mail, copy it again with its usage. For a table, give a month and its usage on each line, like "Jan,96".',
      );
    case 'bare-count':
      return say(
        `数値が${problem.count}個ありますが、何月分かがわかりません。月を書き添えるか、1月から12月までの12個にしてください。`,
        `Found ${problem.count} ${problem.count === 1 ? 'number' : 'numbers'} but no months. Add the months, or give twelve numbers for January to December.`,
      );
    case 'no-gas-column':
      return say(
        'ガスのご使用量やご請求額の列が見つかりません。ガスの表であることを確かめ、列の見出しを「ガス使用量」にしてください。',
        'No column of gas usage or gas bills was found. Check that the table is for gas, and head its column "Gas usage".',
      );
    case 'lp-gas':
      return say(
        'LPガス（プロパン）の記録のようです。LPガスは1 m³あたりの熱量が都市ガスと違うため、そのままでは比べられません。都市ガスのご使用量をお使いください。',
        'These figures are for LP gas (propane). A cubic metre of it holds more heat than one of city gas, so they cannot be priced as city gas.',
      );
    case 'other-measure':
      return say(
        ja`${quoted(problem.text)}の表で、ご家庭の毎月のご使用量ではないようです。ご使用量（m³）かご請求額の表をお使いください。`,
        en`The table is titled ${quoted(problem.text)}, so its figures are not a home’s monthly usage. Use a table of usage in m³, or of billed amounts.`,
      );
    case 'other-unit':
      return say(
        ja`ご使用量の単位が${quoted(problem.text)}になっています。都市ガスのご使用量（m³）の表をお使いください。`,
        en`The usage is in ${quoted(problem.text)}, not m³. Use a table of city gas in m³.`,
      );
    case 'not-said-gas':
      return say(
        ja`${quoted(problem.text)}とあり、電気など、ガス以外の表のようです。ガスの表であれば、列の見出しを「ガス使用量」にしてください。`,
        en`The file says ${quoted(problem.text)}, so it seems to be for electricity or another utility. If it is for gas, head its column "Gas usage".`,
      );
    case 'only-hidden':
      return say(
        '表示されているセルには、月ごとのガスのご使用量が見つかりません。非表示の行や列にある場合は、再表示してから保存し直してください。',
        'The visible cells have no monthly gas usage. If it is in hidden rows or columns, unhide them and save the workbook again.',
      );
    case 'uncalculated':
      return say(
        '数式の計算結果がファイルに保存されていません。Excelなどで一度開き、保存し直してください。',
        'The results of the workbook’s formulas were never saved. Open it in a spreadsheet program and save it again.',
      );
    case 'slip-other-utility':
      return say(
        '電気か水道のお知らせのようです。ガスの検針票をお使いください。',
        'This seems to be a slip for electricity or water. Use the one for gas.',
      );
    case 'slip-no-month':
      return say(
        '何月分の検針票かが見つかりません。「2026年2月分」のように、月を書き添えてください。',
        'The slip does not say which month it is for. Add a line such as "2026-02".',
      );
    case 'slip-two-months':
      return say(
        '月や日付が食い違っていて、何月分の検針票かを決められません。今回の分だけを残すか、ご使用量を直接入力してください。',
        'The slip’s dates disagree about its month. Keep only this month’s lines, or type the usage.',
      );
    case 'slip-no-figures':
      return sentences([
        say(
          '今回のガスのご使用量やご請求額を、正しく読み取れませんでした。',
          'Neither this month’s gas usage nor its amount could be read for certain.',
        ),
        TYPE_IT,
      ]);
    case 'slip-too-long':
      return sentences([
        say(
          `検針票の文章が長すぎます（${figure(MAX_SLIP_CHARACTERS)}文字、数値${figure(MAX_SLIP_VALUES)}個まで）。`,
          `The slips run to more than ${figure(MAX_SLIP_CHARACTERS)} characters or ${figure(MAX_SLIP_VALUES)} values.`,
        ),
        KEEP_GAS_ONLY,
      ]);
    case 'slip-mismatch':
      return mismatch(problem);
    case 'no-such-column':
      return say(
        ja`${quoted(problem.column)}という列は選べません。列を選び直してください。`,
        en`${quoted(problem.column)} is not one of the columns on offer. Choose again.`,
      );
    case 'no-values':
      return say(
        'ご使用量のわかる月がありません。検針済みの月を含めてください（指示数の場合は、続いた2か月分が必要です）。',
        'No month has any usage. Include months that have been billed; dial readings need two months in a row.',
      );
    case 'only-estimates':
      return say(
        'すべての月が推計値のため、読み込める実績がありません。検針票のご使用量を入力してください。',
        'Every month in the file is an estimate. Type the usage from a meter slip.',
      );
    case 'uneven-row':
      return at(
        [problem.line],
        say(
          '項目の数が見出しやほかの行と合いません。空欄には「-」を入れ、桁区切りのカンマは外してください。',
          'The number of cells does not match the header or the other rows. Put "-" for a missing value, and remove thousands commas.',
        ),
      );
    case 'not-a-month':
    case 'no-such-date':
    case 'unclear-date':
    case 'unclear-month':
    case 'long-period': {
      const [given, fault] = [quoted(problem.text), DATE_FAULTS[problem.code]];
      return at([problem.line], say(ja`${given}${fault}`, en`${given} ${fault}`));
    }
    case 'bad-number':
      return at(
        [problem.line],
        sentences([
          numberFault(problem.fault, problem.meaning, problem.text),
          problem.fault === 'too-large' &&
            problem.meaning === 'usage' &&
            say('ご請求額（円）や指示数ではありませんか？', 'Is it a bill in yen, or a dial reading?'),
          say('値を直すか、空欄にしてください。', 'Correct it or leave it blank.'),
        ]),
      );
    case 'two-values': {
      const month = calendarMonthName(problem.calendarMonth);
      return at(
        problem.lines,
        say(
          ja`${month}の値が2つあります。1か月につき1つにしてください。`,
          en`${month} has two values. Keep one for each month.`,
        ),
      );
    }
    case 'dial-backwards':
      return at(
        problem.lines,
        say(
          '指示数が前回より小さくなっています。値をお確かめください。メーターを交換した場合は、指示数ではなくご使用量をお使いください。',
          'The dial reading goes down. Check the values; if the meter was replaced, give the usage instead.',
        ),
      );
  }
}

export function describeReadNote(note: ReadNote): Text {
  const months = list('calendarMonths' in note ? note.calendarMonths.map(calendarMonthName) : []);
  switch (note.code) {
    case 'bare-numbers': {
      const first = calendarMonthName(note.firstMonth);
      const range =
        note.count > 1
          ? span(first, calendarMonthName(((note.firstMonth + note.count - 2) % 12) + 1))
          : first;
      return say(
        ja`月の記載がないため、${range}の値として読み取りました。`,
        en`No months were given, so this was read as ${range}.`,
      );
    }
    case 'column-used':
      return say(
        ja`${quoted(note.label)}の列を${MEANINGS[note.meaning]}として読み取りました。`,
        en`Column ${quoted(note.label)} was read as ${MEANINGS[note.meaning]}.`,
      );
    case 'amounts-only':
      return say(
        'ご請求額だけを読み取りました。ご使用量は金額から推計します。',
        'Only billed amounts were read. The usage is estimated from them.',
      );
    case 'from-dial':
      return say(
        'メーターの指示数の差からご使用量を求めました。',
        'The usage is the difference between dial readings.',
      );
    case 'dial-rollover':
      return at(
        [note.line],
        say(
          'メーターが一周して0に戻ったものとして計算しました。',
          'The dial was taken to have rolled over to zero.',
        ),
      );
    case 'month-from-period':
      return say(
        '記載の月ではなく、ご使用期間が終わる月（検針月）に合わせました。',
        'Each bill was put in the month in which its period ends, which is not the month that the file names.',
      );
    case 'latest-twelve':
      return say(
        '1年分を超えているため、直近の12か月を使いました。',
        'There is more than a year, so the latest twelve months were used.',
      );
    case 'two-readings': {
      const later = note.moved === 'later';
      const month = calendarMonthName(note.calendarMonth);
      const to = calendarMonthName(((note.calendarMonth + (later ? 0 : 10)) % 12) + 1);
      return at(
        note.lines,
        say(
          ja`${month}の日付が2つあるため、${later ? '月末' : '月初め'}のほうを${to}分として読み取りました。`,
          en`${month} has two dates, so the ${note.moved} one was taken for ${to}.`,
        ),
      );
    }
    case 'slip-not-said-gas':
      return say(
        '「ガス」や「m³」の記載が見つかりません。電気や水道のお知らせではないか、お確かめください。',
        'The slip mentions neither gas nor m³. Check that it is not for electricity or water.',
      );
    case 'hidden-skipped':
      return say(
        '非表示の行や列は、読み込んでいません。必要な場合は、再表示してから保存し直してください。',
        'Hidden rows and columns were left out. If you need them, unhide them and save the workbook again.',
      );
    case 'mentions-lp':
      return say(
        'LPガス（プロパン）という記載があります。読み取った数字が都市ガスのものか、お確かめください。',
        'The text mentions LP gas (propane). Check that these figures are for city gas.',
      );
    case 'meter-changed':
      return say(
        ja`${months}はメーターが交換されたようで、ご使用量を求められません。検針票があれば入力してください。`,
        en`Left out because the meter seems to have been changed: ${months}. Type the usage if you have the slip.`,
      );
    case 'slip-month-assumed': {
      const month = calendarMonthName(note.calendarMonth);
      return say(
        ja`何月分かの記載がないため、${month}分として読み取りました。`,
        en`The slip does not name its month, so it was read as ${month}.`,
      );
    }
    case 'slip-left-blank': {
      const fields = list(note.fields.map((field) => SLIP_FIELDS[field]));
      return say(
        ja`${fields}は、正しく読み取れなかったため、空欄にしました。`,
        en`Left blank because it could not be read for certain: ${fields}.`,
      );
    }
    case 'slip-mismatch':
      return mismatch(note);
    case 'slip-table-skipped':
      return say(
        '検針票にある過去の月の表は、読み取れませんでした。',
        'The slip’s table of past months could not be read.',
      );
    case 'not-billed':
      return say(
        ja`${months}は未請求とみなし、読み込んでいません。実際に0 m³だった月は、0を入力してください。`,
        en`Left out as not billed: ${months}. Type 0 for a month that really was 0 m³.`,
      );
    case 'no-value':
      return say(
        ja`${months}は値がないため、読み込んでいません。`,
        en`Left out for lack of a value: ${months}.`,
      );
    case 'dial-gap':
      return say(
        ja`${months}は前月の指示数がないため、ご使用量を求められません。`,
        en`Left out for lack of the previous month's dial reading: ${months}.`,
      );
    case 'estimates-skipped':
      return say(
        ja`${months}は推計値のため、読み込んでいません。`,
        en`Left out because they are estimates: ${months}.`,
      );
    case 'lines-skipped':
      return at(note.lines, say('月の記載がないため、読み込んでいません。', 'Left out for lack of a month.'));
    case 'amounts-skipped':
      return at(
        note.lines,
        say(
          '金額を読み取れないため、金額は使っていません。',
          'The amount could not be read and was left out.',
        ),
      );
  }
}

export const readAs = (meaning: Meaning): Text =>
  say(ja`${MEANINGS[meaning]}として読む`, en`Read them as ${MEANINGS[meaning]}`);

export function describeAmbiguity({ reason, text = '', choices }: Ambiguous): Text {
  if (reason === 'dial') {
    return say(
      '数字が毎月増え続けているため、ご使用量ではなく、メーターの指示数のようです。どちらとして読むかをお選びください。',
      'The figures keep climbing, as a meter’s dial readings do and usage does not. Choose which they are.',
    );
  }
  const labels = list(choices.map(({ label }) => quoted(label)));
  if (reason === 'other-unit') {
    return say(
      ja`${quoted(text)}とあり、単位がm³かどうかわかりません。${labels}がm³の値であれば、この列をお選びください。`,
      en`The figures are marked ${quoted(text)}, so they may not be in m³. Choose ${labels} if they are.`,
    );
  }
  if (reason === 'not-said-gas') {
    return say(
      ja`${quoted(text)}とあり、ガスの表かどうかわかりません。${labels}がガスの値であれば、この列をお選びください。`,
      en`The file says ${quoted(text)}, so it may not be about gas. Choose ${labels} if it really is gas.`,
    );
  }
  return reason === 'other-utility'
    ? say(
        ja`電気や水道の表のようです。${labels}がガスの値であれば、この列をお選びください。`,
        en`The table seems to be about electricity or water. Choose ${labels} if it really is gas.`,
      )
    : say(
        ja`どれをガスの値として読むか、決められませんでした。${labels}からお選びください。`,
        en`It is not clear which figures to read as gas. Choose one of ${labels}.`,
      );
}
