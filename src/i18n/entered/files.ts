import type { Month } from '../../engine/calendar.ts';
import { MEGABYTE } from '../../usage/files/limits.ts';
import { MOST_IMPORT_BYTES, MOST_IMPORT_FILES, type ImportRefusal } from '../../entered/import-limits.ts';
import { describeFinding } from '../catalog/faults.ts';
import { monthName } from '../format.ts';
import { en, ja, quoted, say, type Text } from '../text.ts';

const LIMIT = say(
  `合計${MOST_IMPORT_BYTES / MEGABYTE} MB・${MOST_IMPORT_FILES}ファイルまで`,
  `up to ${MOST_IMPORT_BYTES / MEGABYTE} MB and ${MOST_IMPORT_FILES} files in all`,
);
const MOST_SHOWN = 8;

export const ENTERED = {
  title: say('入力した料金表', 'Tariffs you entered'),
  edit: say('編集', 'Edit'),
  remove: say('削除', 'Delete'),
  revert: say('取り消す', 'Revert'),
  removeAll: say('入力した料金表をすべて削除する', 'Delete all entered tariffs'),
  removedAll: say('入力した料金表をすべて削除しました。', 'All entered tariffs were deleted.'),
  backOnGeneral: say(
    '「今のご契約」は、一般料金に戻しました。',
    'Your present plan is the general tariff again.',
  ),
  undone: say('元に戻しました。', 'Undone.'),
  files: say('料金表のファイル（書き出し・読み込み）', 'Export or import tariff files'),
  export: say('料金表を書き出す', 'Export tariffs'),
  import: say('料金表を読み込む', 'Import tariffs'),
  filesHint: say(
    ja`入力した料金表を、ほかの端末に移せます。書き出したZIPファイルか、YAMLファイルを読み込めます（${LIMIT}）。`,
    en`Move entered tariffs to another device. Import takes an exported zip or YAML files, ${LIMIT}.`,
  ),
  refused: say(
    '読み込めませんでした。料金表は何も変わっていません。',
    'Nothing was imported, and no tariff has changed.',
  ),
  notStored: say(
    '保存できませんでした。料金表は何も変わっていません。',
    'This could not be saved, and no tariff has changed.',
  ),
};

export const adjustedIn = (month: Month): Text =>
  say(ja`${monthName(month)}の調整単位料金`, en`Adjusted prices of ${monthName(month)}`);

export const withAdjustment = ({ month, yen }: { month: Month; yen: string }): Text =>
  say(
    ja`${monthName(month)}の原料費調整額（${yen}円/m³）つき`,
    en`With the fuel adjustment of ${monthName(month)}, ${yen} yen/m³`,
  );

export const actOn = (action: Text, name: Text | string): Text =>
  say(ja`${name}：${action}`, en`${action}: ${name}`);
export const removed = (name: Text | string): Text =>
  say(ja`「${name}」を削除しました。`, en`Deleted “${name}”.`);
export const reverted = (name: Text | string): Text =>
  say(ja`「${name}」の入力を取り消しました。`, en`Your entry for “${name}” was reverted.`);

export const imported = (files: number, replaced: number): Text =>
  say(
    `料金表を読み込みました（${files}ファイル）。${replaced > 0 ? `入力済みの${replaced}ファイル分は置き換えました。` : ''}`,
    `Tariff files imported: ${files}.${replaced > 0 ? ` Earlier entries replaced: ${replaced}.` : ''}`,
  );

export function describeRefusal(refusal: ImportRefusal): Text[] {
  if (refusal.code === 'faults') {
    const more = refusal.faults.length - MOST_SHOWN;
    const shown = refusal.faults.slice(0, MOST_SHOWN).map(describeFinding);
    return more > 0 ? [...shown, say(`ほか${more}件`, `and ${more} more`)] : shown;
  }
  const file = quoted(refusal.file ?? '');
  return [
    {
      'too-large': say(ja`大きすぎます。読み込めるのは${LIMIT}です。`, en`Too large. The limit is ${LIMIT}.`),
      'no-files': say(
        'ZIPファイルの中に、料金表（YAML）がありません。',
        'The zip holds no YAML tariff files.',
      ),
      damaged: say(
        ja`${file}は壊れているか、開けないファイルです。`,
        en`${file} is damaged or cannot be opened.`,
      ),
      'not-a-tariff': say(
        ja`${file}はガス会社の料金表（YAML）ではありません。原料価格など全国共通のファイルも読み込めません。`,
        en`${file} is not a supplier’s YAML tariff file. National files, such as fuel prices, cannot be imported either.`,
      ),
    }[refusal.code],
  ];
}
