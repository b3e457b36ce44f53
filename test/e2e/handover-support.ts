import { expect, pin, SAMPLE_USAGE, unfold } from './support.ts';

/** Only ever printed and compared. No test loads it. */
export const PUBLIC = 'https://gas.example/kurabe/';

export const HOME = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  output: '700',
  meter: '6',
  months: SAMPLE_USAGE.map(String),
};

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const pickFile = (page, text) =>
  page
    .locator('#root > footer input[type=file]')
    .setInputFiles({ name: 'sent.json', mimeType: 'application/json', buffer: Buffer.from(text) });

export const receive = (page, inputs, tariffs) =>
  pickFile(page, JSON.stringify({ kind: 'gas-kurabe-comparison', version: 1, inputs, tariffs }));

/** Sets the public address, and leaves the dialog open. */
export async function setAddress(page) {
  await button(page, 'スマホに送る').click();
  const dialog = page.getByRole('dialog');
  await unfold(dialog, '公開アドレスを設定する');
  await dialog.getByRole('textbox', { name: '公開アドレス' }).fill(PUBLIC);
  await expect(dialog.getByRole('textbox', { name: 'リンク' })).toHaveValue(
    /^https:\/\/gas\.example\/kurabe\/#v1\./,
  );
  return dialog;
}

/** Opens the link's fragment on our own server, on a phone that has never seen the page. */
export async function onAnotherPhone(browser, link, look) {
  const context = await browser.newContext({ viewport: { width: 360, height: 740 } });
  await pin(context);
  await context.clock.setFixedTime(new Date('2027-03-10T03:00:00Z'));
  const phone = await context.newPage();
  await phone.goto(`./${new URL(link).hash}`);
  await look(phone);
  await context.close();
}
