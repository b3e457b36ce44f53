import type { Fault, Flaw, Place, Warning } from '../../catalog/fault.ts';
import { calendarMonthName, figure, monthName, span, volume, yen, perVolume } from '../format.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, join, list, quoted, say, sentences, type Text } from '../text.ts';

const SHAPES: Record<string, Text> = {
  array: say('一覧', 'a list'),
  string: say('1つの値', 'a single value'),
};

/** What is wrong, without saying where. */
export function describeFlaw(flaw: Flaw | Warning): Text {
  const given = quoted('given' in flaw ? flaw.given : '');
  switch (flaw.code) {
    case 'syntax':
      return say(
        `ファイルの書式を読み取れません（${flaw.detail}）。`,
        `The file cannot be parsed: ${flaw.detail}.`,
      );
    case 'two-documents':
      return say(
        `${flaw.line}行目の区切り線（---）より後が読み込まれません。この行を削除してください。`,
        `The separator (---) at line ${flaw.line} would leave the rest of the file unread. Remove that line.`,
      );
    case 'not-a-phone':
      return say(ja`${given}は電話番号ではありません。`, en`${given} is not a telephone number.`);
    case 'no-adjustment':
      return say(
        '一般料金には原料費調整がありますが、このプランにはありません。このままでは、おトク額が大きくずれます。',
        'This plan has its own table and no fuel adjustment, though the general tariff has one. Its saving will be far off. Copy the adjustment in, unless its prices really are fixed.',
      );
    case 'lone-adjustment':
      return say(
        'このプランには原料費調整がありますが、一般料金にはありません。このままでは、おトク額が大きくずれます。',
        'This plan has a fuel adjustment and the general tariff has none, so its saving will be far off.',
      );
    case 'taxed-twice':
      return say(
        '税抜の料金表（tax: excluded）で plusTax を使うと、調整額に消費税が二重にかかります。',
        'With tax: excluded, plusTax taxes the fuel adjustment twice. Set plusTax to false.',
      );
    case 'not-one-of':
      return say(
        ja`${given}は使えません。${list(flaw.allowed)} のいずれかにしてください。`,
        en`${given} is not one of ${list(flaw.allowed)}.`,
      );
    case 'number':
      return numberFault(flaw.fault, flaw.quantity, flaw.given);
    case 'not-whole':
      return say(
        ja`${given}は${flaw.min}から${flaw.max}までの整数ではありません。`,
        en`${given} is not a whole number from ${flaw.min} to ${flaw.max}.`,
      );
    case 'not-a-day':
      return say(
        ja`${given}は実在する日付（YYYY-MM-DD）ではありません。`,
        en`${given} is not a real date (YYYY-MM-DD).`,
      );
    case 'not-a-month':
      return say(
        ja`${given}は年月（YYYY-MM）ではありません。`,
        en`${given} is not a month (YYYY-MM). In Excel, set the column to text.`,
      );
    case 'not-an-id':
      return say(
        ja`${given}は識別名に使えません。半角の英小文字・数字・ハイフン40字以内にしてください。`,
        en`${given} is not an identifier: use up to 40 lower-case letters, digits and hyphens.`,
      );
    case 'not-a-url':
      return say(ja`${given}は http(s) のアドレスではありません。`, en`${given} is not an http(s) address.`);
    case 'repeated':
      return say(ja`${given}が重複しています。`, en`${given} appears twice.`);
    case 'newer-format':
      return say(
        ja`形式${given}は、この版では読み込めません。アプリを更新してください。`,
        en`This release cannot read format ${given}. Update the app.`,
      );
    case 'wrong-shape': {
      const shape = SHAPES[flaw.expected] ?? say('項目名と値の組', 'named fields');
      return say(ja`ここには${shape}が必要です。`, en`Expected ${shape} here.`);
    }
    case 'too-long':
      return say(
        `長すぎます（上限は${figure(flaw.limit)}）。`,
        `Too long: the limit is ${figure(flaw.limit)}.`,
      );
    case 'too-few':
      return say(`値が${flaw.least}個必要です。`, `Needs ${flaw.least} values.`);
    case 'no-season': {
      const month = calendarMonthName(flaw.calendarMonth);
      return say(
        ja`${month}がどの季節にも入っていません。`,
        en`Month ${flaw.calendarMonth} (${month}) has no season.`,
      );
    }
    case 'two-seasons': {
      const month = calendarMonthName(flaw.calendarMonth);
      return say(
        ja`${month}が2つの季節に入っています。`,
        en`Month ${flaw.calendarMonth} (${month}) is in two seasons.`,
      );
    }
    case 'wrong-path':
      return say(
        `この内容のファイルは ${flaw.expected} に置くものです。場所が正しければ、ファイルの中の supplier・plan・effective・id を直してください。`,
        `By its content this file belongs at ${flaw.expected}. If it is in the right place, mend its supplier, plan, effective or id.`,
      );
    case 'missing':
      return say('この項目は必須です。', 'This field is missing.');
    case 'empty':
      return say('空欄や0にはできません。', 'This cannot be empty or zero.');
    case 'unknown-field':
      return say('この項目名は使えません。', 'Unknown field.');
    case 'comma-in-figure':
      return say(
        '数値のカンマを取り除いてください。',
        'A figure before this has a thousands comma. Remove it.',
      );
    case 'not-text':
      return say(
        '文字コードを読み取れません。UTF-8で保存してください。',
        'The file is not readable text. Save it as UTF-8.',
      );
    case 'unknown-file':
      return say(
        '料金表のフォルダーに置けないファイルです。',
        'Not a tariff file: expected <supplier>/supplier.yaml, <supplier>/<plan>/<date>.yaml or a file of national/, under the folder that was given.',
      );
    case 'missing-file':
      return say('このファイルがありません。', 'This file is missing.');
    case 'unordered-bands':
      return say(
        '使用量の上限は、前の区分より大きくしてください。',
        'The bands are out of order: each upper edge must be above the one before.',
      );
    case 'closed-top-band':
      return say(
        '最後の区分には、使用量の上限を付けないでください。',
        'The top band must be open: remove its upper edge.',
      );
    case 'open-lower-band':
      return say(
        '最後の区分以外には、使用量の上限が必要です。',
        'Every band but the last needs an upper edge.',
      );
    case 'no-source':
      return say('出典がありません。', 'This figure has no source.');
    case 'no-document':
      return say('出典には、資料名かアドレスが必要です。', 'The source needs a document or a url.');
    case 'no-clause':
      return say('約款を出典とする場合は、条項が必要です。', 'A figure from a contract needs its clause.');
    case 'no-note':
      return say(
        '換算値や推定には、求め方の説明が必要です。',
        'A derived or estimated figure needs a note on how it was obtained.',
      );
    case 'before-effective':
      return say('実施日より前の日付です。', 'This is before the effective date.');
    case 'not-for-general':
      return say(
        '一般料金には、適用条件・販売会社・参考値の指定・「一般料金と同じ」季節を設定できません。',
        'The general tariff cannot have conditions or a seller, be a reference figure or fall back to itself.',
      );
    case 'no-general-tariff':
      return say('このガス会社には一般料金がありません。', 'This supplier has no general tariff.');
    case 'too-few-fuels':
      return say(
        '少なくとも1か月分の、LPGかプロパンの価格が必要です。',
        'At least one month needs an LPG or a propane price.',
      );
    case 'band-jump':
      return say(
        ja`${volume(flaw.edge)}の境目で料金が${yen(flaw.yen.abs())}ずれます。入力の誤りがないかお確かめください。`,
        en`The bill jumps by ${yen(flaw.yen.abs())} at the ${volume(flaw.edge)} edge. Check both rows for a typo.`,
      );
    case 'unusual': {
      const [value, usual] = [figure(flaw.value), span(figure(flaw.least), figure(flaw.most))];
      return say(
        ja`${value}は通常の範囲（${usual}）から外れています。入力の誤りがないかお確かめください。`,
        en`${value} is outside the usual ${usual}. Check it for a typo.`,
      );
    }
    case 'fraction': {
      const [value, meant] = [figure(flaw.value), figure(flaw.value.times(100))];
      return say(
        `${value}は${value}%として計算されます。${meant}%のことでしたら、${meant}と書いてください。`,
        `${value} is read as ${value}%. For ${meant}%, write ${meant}.`,
      );
    }
    case 'other-formula':
      return say(
        `このプランは ${flaw.own} ですが、一般料金（${flaw.generalPath}）は ${flaw.general} です。どちらかが誤っていると、おトク額がずれます。両方の約款をお確かめください。`,
        `This plan has ${flaw.own}, but the general tariff (${flaw.generalPath}) has ${flaw.general}. If either is a typo, the saving will be off. Check both contracts.`,
      );
    case 'replaces-month':
      return say(
        `同梱されているこの月の値（${figure(flaw.bundled)}）を${figure(flaw.value)}に置き換えます。年月と数値をお確かめください。`,
        `${figure(flaw.value)} replaces the bundled ${figure(flaw.bundled)} for this month. Check the year, the month and the figure.`,
      );
    case 'fuel-jump':
      return say(
        ja`${figure(flaw.value)}は、${monthName(flaw.month)}分の${figure(flaw.neighbour)}と大きく離れています。年月と数値をお確かめください。`,
        en`${figure(flaw.value)} is far from the ${figure(flaw.neighbour)} of ${flaw.month}. Check the year, the month and the figure.`,
      );
    case 'future-month':
      return say(
        ja`${monthName(flaw.month)}分の原料価格は、まだ公表されていないはずです。`,
        en`Fuel prices for ${flaw.month} cannot be known yet. Check the month.`,
      );
    case 'assumed-subsidy':
      return say(
        ja`この月は、同梱の推定の補助（${perVolume(flaw.value)}）を単位料金から引きます。national/subsidies.csv にこの月の行を加えてください。補助がなければ 0 と書きます。`,
        en`A bundled estimate of the subsidy, ${perVolume(flaw.value)}, comes off this month’s prices. Add the month to national/subsidies.csv, with 0 if there is none.`,
      );
    case 'not-in-force':
      return sentences([
        flaw.general
          ? say(
              ja`まだ実施前で、これより前の版がないため、${monthName(flaw.month)}になるまで、このガス会社の結果は何も表示されません。`,
              en`Not yet in force, and there is no earlier edition, so until ${flaw.month} the page answers nothing for this supplier.`,
            )
          : say(
              ja`まだ実施前で、これより前の版がないため、${monthName(flaw.month)}になるまで、このプランを選べるご家庭には判定が表示されません。`,
              en`Not yet in force, and there is no earlier edition, so until ${flaw.month} a home that may take this plan gets no verdict.`,
            ),
        say(
          '今の料金の版を加えるか、日付をお確かめください。',
          'Add the edition that is in force now, or check the date.',
        ),
      ]);
    case 'stale-fuel':
      return say(
        ja`最新の原料価格は${monthName(flaw.month)}分で、${flaw.age}か月前のものです。`,
        en`Going stale: the newest fuel prices are for ${flaw.month}, ${flaw.age} months ago.`,
      );
    case 'stale-prices':
      return say(
        ja`${monthName(flaw.month)}時点の料金で、${flaw.years}年以上確認されていません。`,
        en`Going stale: these prices were last known to hold in ${flaw.month}, over ${flaw.years} years ago.`,
      );
  }
}

function fieldName({ path, field }: Place): Text | string {
  const [row, ...column] = field;
  if (path.endsWith('.csv') && typeof row === 'number') {
    return list([say(`${row + 2}行目`, `line ${row + 2}`), ...column]);
  }
  return field
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key))
    .join('');
}

/** The usual cause, where the fault's own words would not lead to it. */
function hintFor(finding: Fault | Warning): Text | undefined {
  const line = finding.code === 'syntax' ? finding.wideSpaceAt : undefined;
  if (line) {
    return say(
      `${line}行目に全角スペースがあります。半角スペースに直してください。`,
      `Line ${line} has a full-width space (全角スペース). Use ordinary spaces.`,
    );
  }
  if ([...finding.field, 'given' in finding ? finding.given : ''].join().includes('\u3000')) {
    return say(
      '全角スペースが入っています。半角スペースに直してください。',
      'It has a full-width space (全角スペース). Use ordinary spaces.',
    );
  }
  if (finding.code === 'syntax' && finding.detail.startsWith('Too many fields')) {
    return say(
      '列が多すぎます。数値に桁区切りのカンマがあれば、取り除いてください（90,000 → 90000）。',
      'If a figure has a thousands comma, remove it: 90000, not 90,000.',
    );
  }
  return undefined;
}

/** The file, the field and what is wrong there. */
export function describeFinding(finding: Fault | Warning): Text {
  return join([finding.path, fieldName(finding), sentences([describeFlaw(finding), hintFor(finding)])], ': ');
}
