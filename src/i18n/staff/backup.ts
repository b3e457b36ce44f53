import type { Day } from '../../engine/calendar.ts';
import { LARGEST_BACKUP_MB, type BackupProblem } from '../../storage/backup.ts';
import type { PlannedMerge } from '../../storage/planned.ts';
import type { Imported } from '../../storage/visit-store.ts';
import { figure } from '../format.ts';
import { en, ja, list, quoted, say, sentences, type Text } from '../text.ts';

export const BACKUP = {
  title: say('バックアップ・書き出し', 'Backup and export'),
  hint: say(
    '訪問の記録と、入力した料金表は、この端末の中にしかありません。故障や買い替えに備えて、ときどきバックアップしてください。ファイルにはお名前とメモが入ります。',
    'Visits and entered tariffs exist only in this browser. Back them up now and then. The files hold names and notes.',
  ),
  save: say('バックアップを保存', 'Save a backup'),
  load: say('バックアップを読み込む', 'Import a backup'),
  csv: say('すべての記録をCSVで保存', 'Save all visits as CSV'),
  fileUnreadable: say(
    'ファイルを開けませんでした。もう一度お選びください。',
    'The file could not be opened. Choose it again.',
  ),
  forSeveral: say(
    '複数の担当者の訪問予定が入っています。この端末に読み込む分をお選びください。',
    'These planned visits are for several staff members. Choose whose to put on this device.',
  ),
  takeShare: say('この分を読み込む', 'Import these'),
  takeTariffs: say('ファイルの料金表に置き換える', 'Use the file’s tariffs instead'),
  tookTariffs: say('ファイルの料金表に置き換えました。', 'The file’s tariffs are now in use.'),
  keptTariffs: say('この端末の料金表に戻しました。', 'This device’s tariffs are in use again.'),
  saveUnreadable: say('読み取れないデータを書き出す', 'Export the unreadable data'),
};

export const ERASE = {
  title: say('この端末のデータを消去', 'Erase this device’s data'),
  hint: say(
    '保存した記録、入力中の内容、入力した料金表、担当者名などの設定を、すべて消去します。書き出したファイルは消えません。',
    'Erases the saved visits, what you are typing, the entered tariffs, and settings such as the staff name. Files that you exported stay.',
  ),
  history: say(
    'ブラウザの閲覧履歴は、ここでは消せません。開いたリンクのアドレスには、ご使用量や設備が含まれています。ブラウザの設定から、履歴も削除してください。',
    'The browser’s own history cannot be erased from here. The address of each link that was opened holds that home’s usage and equipment, so clear the history in the browser’s settings too.',
  ),
  erase: say('すべて消去', 'Erase everything'),
  sure: say('元に戻せません。本当にすべて消去しますか？', 'This cannot be undone. Erase everything?'),
  confirm: say('消去する', 'Yes, erase'),
};

export const shareOf = (staff: Text | string, visits: number): Text =>
  say(ja`${staff}（${figure(visits)}件）`, en`${staff} (${figure(visits)})`);

export const unreadableCount = (count: number): Text =>
  say(
    ja`読み取れないデータが${figure(count)}件あります（壊れているか、新しい版で保存されたもの）。消さずに残していますが、一覧とバックアップには入りません。`,
    en`Unreadable records (damaged, or from a newer version): ${figure(count)}. They are kept, but left out of the list and of backups.`,
  );

/** The staff member's name keeps the tablets' files apart in the office's folder. */
export function fileNamed(kind: 'backup' | 'planned', today: Day, staff: string = ''): string {
  const whose = staff.replace(/[^\p{L}\p{N}]/gu, '');
  return `gas-kurabe-${kind}-${today}${whose && `-${[...whose].slice(0, 20).join('')}`}.json`;
}

/** A sentence about so many records, which is left out if there are none. The number takes the place of # in Japanese, and comes last in English. */
const tally = (count: number, japanese: string, english: string): Text | false =>
  count > 0 && say(japanese.replace('#', figure(count)), `${english}: ${figure(count)}.`);

const plannedLines = ({ added, updated, known, visited }: PlannedMerge): (Text | false)[] => [
  tally(added.length, '訪問予定#件を追加しました。', 'Planned visits added'),
  tally(updated.length, '訪問予定#件を、新しい内容に更新しました。', 'Planned visits brought up to date'),
  tally(known, '訪問予定#件は、すでにこの端末にあります。', 'Planned visits already here'),
  tally(
    visited,
    '訪問予定#件は、訪問が済んでいるため追加していません。',
    'Planned visits left out, as they have been made',
  ),
];

export function importedLine(imported: Imported, tariffs: number): Text {
  const { added, updated, forked, setAside, known, planned } = imported;
  const changed = updated.length + planned.added.length + planned.updated.length;
  const visits = added.length + forked.length;
  return sentences([
    visits + tariffs + changed === 0 &&
      say('新しく追加するものはありませんでした。', 'There was nothing new to add.'),
    tally(visits, '記録#件を追加しました。', 'Visits added'),
    tally(tariffs, '料金表#件を追加しました。', 'Tariff documents added'),
    tally(
      updated.length,
      '記録#件を、あとから保存された内容に更新しました。',
      'Visits updated to a later save',
    ),
    tally(
      forked.length,
      '記録#件は、この端末とファイルの両方で変更されていたため、両方を残しました。',
      'Visits changed both here and in the file, of which both are kept',
    ),
    tally(known, '記録#件は、すでにこの端末にあります。', 'Visits already here'),
    tally(
      setAside.length,
      '#件は、保存の日時が新しいほうを使いました。古いほうは、一覧から戻せます。',
      'Earlier saves by the clock, which the list can bring back',
    ),
    ...plannedLines(planned),
  ]);
}

export const conflictLine = (suppliers: readonly (Text | string)[]): Text =>
  say(
    ja`${list(suppliers)}の料金表は、この端末とファイルとで内容が異なります。この端末のものをそのまま残しました。`,
    en`The tariffs of ${list(suppliers)} differ between this device and the file. This device’s have been kept.`,
  );

const REFUSALS = {
  'too-large': say(
    `ファイルが上限の${LARGEST_BACKUP_MB}MBを超えています。`,
    `The file is over the limit of ${LARGEST_BACKUP_MB} MB.`,
  ),
  empty: say('ファイルが空です。', 'The file is empty.'),
  'not-a-backup': say(
    'バックアップのファイルではありません。「バックアップを保存」か「訪問予定を保存」で作ったファイルをお選びください。',
    'This is not a backup. Choose a file made with “Save a backup” or “Save as planned visits”.',
  ),
  broken: say('ファイルが途中で切れているか、壊れています。', 'The file is cut off or damaged.'),
  newer: say(
    'このアプリの新しい版で作られたファイルです。通信できる場所でアプリを更新してから、もう一度お試しください。',
    'The file is from a newer version of this app. Update the app while online, and try again.',
  ),
};

function reasonOf(problem: BackupProblem): Text {
  if (!('position' in problem)) return REFUSALS[problem.code];
  const { code, position, field } = problem;
  const record = code === 'bad-visit' ? say('記録', 'Visit') : say('料金表', 'Tariff');
  const where = field ? say(ja`（項目${quoted(field)}）`, en` (field ${quoted(field)})`) : '';
  return say(
    ja`${position}件目の${record}${where}が壊れています。`,
    en`${record} ${position} in the file is damaged${where}.`,
  );
}

/** `alone` is false if other files came with it, which may have been imported. */
export const describeBackupProblem = (problem: BackupProblem, alone: boolean): Text =>
  sentences([
    reasonOf(problem),
    alone
      ? say('何も読み込んでいません。', 'Nothing was imported.')
      : say('このファイルは読み込んでいません。', 'Nothing was imported from it.'),
  ]);
