import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readBackup, sortIncoming, withDocuments, writeBackup } from '../../src/storage/backup.ts';
import { sample, sampleText } from './support.ts';

const text = sampleText('backup-v1.json');
const file = sample('backup-v1.json');
const { visits, tariffs } = file;
const [supplier, edition] = tariffs;
const read = (content) => readBackup(new Blob([content]));
const changed = (change) => JSON.stringify({ ...file, ...change });

test.each(['utf8', 'utf16', 'utf16be'])(
  'the frozen backup of version 1 opens whole in %s',
  async (encoding) => {
    expect(await read(iconv.encode(text, encoding))).toMatchObject({ backup: { visits, tariffs } });
  },
);

test.each([
  'backup-v1-outcomes.json',
  'backup-v1-planned.json',
  'backup-v1-absent.json',
  'backup-v1-withdrawn.json',
  'backup-v1-applied-for.json',
  'planned-v1.json',
])('the frozen %s opens whole, and is written as it was read', async (name) => {
  const { backup } = await read(sampleText(name));
  expect(backup).toMatchObject({ visits: sample(name).visits, tariffs: sample(name).tariffs });
  expect(await read(writeBackup(backup))).toEqual({ backup });
});

test('any text in a note comes back', async () => {
  const backup = { visits: [{ ...visits[0], note: '\u0000\u007f\u0090\ud800𠮷田\\"' }], tariffs };
  expect(await read(writeBackup(backup))).toEqual({ backup });
});

test.each([
  ['empty', ' \n', { code: 'empty' }],
  ['a table', '月,使用量\n1,30', { code: 'not-a-backup' }],
  ['other JSON', 'null', { code: 'not-a-backup' }],
  ['a picture', new Uint8Array([0x89, 0x50, 1, 2]), { code: 'not-a-backup' }],
  ['cut off', text.slice(0, -2), { code: 'broken' }],
  ['cut off inside a character', Buffer.from(text).subarray(0, text.indexOf('山') + 1), { code: 'broken' }],
  ['without its visits', changed({ visits: undefined }), { code: 'broken' }],
  ['newer', changed({ version: 2 }), { code: 'newer' }],
  ['newer in one visit', changed({ visits: [{ version: 2 }] }), { code: 'newer' }],
  ['newer in one tariff', changed({ tariffs: [{ ...supplier, format: '2' }] }), { code: 'newer' }],
  [
    'damaged in one visit',
    changed({ visits: [visits[0], null] }),
    { code: 'bad-visit', position: 2, field: '' },
  ],
  [
    'mangled in a field’s name',
    text.replace('"months"', '"monthz"'),
    { code: 'bad-visit', position: 1, field: 'inputs.monthz' },
  ],
  [
    'dated on no day',
    text.replace('2026-12-20', '20/12/2026'),
    { code: 'bad-visit', position: 2, field: 'date' },
  ],
  [
    'of an unknown outcome',
    changed({ visits: [{ ...visits[0], outcome: 'maybe' }] }),
    { code: 'bad-visit', position: 1, field: 'outcome' },
  ],
  [
    'damaged in one tariff',
    changed({ tariffs: [supplier, { ...edition, prices: 1 }] }),
    { code: 'bad-tariff', position: 2 },
  ],
  [
    'ambiguous in one tariff',
    changed({ tariffs: [supplier, supplier] }),
    { code: 'bad-tariff', position: 2 },
  ],
])('a file that is %s is refused whole', async (_, content, problem) => {
  expect(await read(content)).toEqual({ problem });
});

test('an oversized file is refused unread', async () => {
  expect(await readBackup({ size: 50_000_001 })).toEqual({ problem: { code: 'too-large' } });
});

test('a supplier whose tariffs conflict is held back as a whole, and the others are added', () => {
  const mine = { ...edition, name: 'mine' };
  const other = { ...supplier, id: 'other' };
  expect(sortIncoming([mine], [...tariffs, other])).toEqual({ added: [other], conflicting: tariffs });
  expect(sortIncoming(tariffs, tariffs)).toEqual({ added: [], conflicting: [] });
  expect(withDocuments([mine, other], tariffs)).toEqual([edition, other, supplier]);
});
