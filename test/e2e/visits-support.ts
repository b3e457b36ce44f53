import { readFileSync } from 'node:fs';
import { button, field } from './details-support.ts';
import { expect, link, show, unfold } from './support.ts';

export const BACKUP = 'test/storage/samples/backup-v1.json';
export const rows = (page) => page.getByRole('region', { name: '訪問の記録' }).getByRole('listitem');
export const body = (page) => page.locator('body');
export const storageKeys = (page) =>
  page.evaluate(() => [...Object.keys(localStorage), ...Object.keys(sessionStorage)]);

export async function openList(page) {
  await show(page, '/staff');
  await link(page, /^訪問の記録/).click();
}

export async function save(page, name, how = '保存する') {
  await show(page, '/save');
  await field(page, 'お名前').fill(name);
  await button(page, how).click();
  await expect(page.getByText('保存しました。')).toBeVisible();
}

export async function importBackup(page, file = BACKUP) {
  const panel = await unfold(page, 'バックアップ・書き出し');
  await panel.locator('input[type=file]').setInputFiles(file);
}

export async function downloaded(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFileSync(await download.path(), 'utf8');
}

export const asFile = (content) => ({ name: 'b.json', mimeType: '', buffer: Buffer.from(content) });
