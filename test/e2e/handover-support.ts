import { expect, SAMPLE_USAGE, show } from './support.ts';

/** Only ever printed and compared. No test loads it. */
export const PUBLIC = 'https://gas.example/kurabe/';

export const HOME = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  output: '700',
  meter: '6',
  months: SAMPLE_USAGE.map(String),
};

export async function pickFile(page, text) {
  await show(page, '/');
  await page
    .locator('#root > footer input[type=file]')
    .setInputFiles({ name: 'sent.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

export async function receive(page, inputs, tariffs) {
  await pickFile(page, JSON.stringify({ kind: 'gas-kurabe-comparison', version: 1, inputs, tariffs }));
  await expect(page).toHaveURL(/#\/result$/);
}

/** Gives the page a public address, as `export --public-url` does. Call it before the page loads. */
export const publish = (page) =>
  page.addInitScript((content) => {
    const meta = Object.assign(document.createElement('meta'), { name: 'public-url', content });
    addEventListener('DOMContentLoaded', () => document.head.append(meta));
  }, PUBLIC);

/** Opens the link's fragment on our own server, on a phone that has never seen the page. */
export async function onAnotherPhone(browser, link, look, day = '2026-12-28') {
  const context = await browser.newContext({ viewport: { width: 360, height: 640 } });
  await context.clock.setFixedTime(new Date(`${day}T03:00:00Z`));
  const phone = await context.newPage();
  await phone.goto(`./${new URL(link).hash}`);
  await look(phone);
  await context.close();
}
