import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Noon in Japan on the day that the expected amounts assume. */
const NOW = new Date('2026-12-21T03:00:00Z');
export const SAMPLE_USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another host. */
export const test = base.extend({
  context: async ({ context }, run) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url()) && faults.push(request.url()),
    );
    await context.clock.setFixedTime(NOW);
    await run(context);
    expect(faults).toEqual([]);
  },
});

export const verdict = (page) => page.locator('#verdict');
export const link = (scope, name) => scope.getByRole('link', { name });
export const slipField = (page, name) => page.getByRole('textbox', { name, exact: true });
/** On the screen at `/slip/months`. */
export const monthField = (page, month) => page.getByRole('textbox', { name: `${month}月`, exact: true });

export async function choose(page, group, option) {
  await page.getByRole('group', { name: group }).getByRole('radio', { name: option }).check();
}

/** Opens a disclosure and returns it. */
export async function unfold(scope, summary) {
  const heading = scope.locator('summary', { hasText: summary });
  const details = heading.locator('..');
  if ((await details.getAttribute('open')) === null) await heading.click();
  return details;
}

/** Moves to a screen by its address, such as `/slip/months`, without loading the page again. */
export const show = (page, route) => page.evaluate((hash) => void (location.hash = hash), route);

/** Fills the twelve months on their own screen, and ends on the answer. */
export async function typeUsage(page, usage = SAMPLE_USAGE) {
  await show(page, '/slip/months');
  for (const [index, value] of usage.entries()) await monthField(page, index + 1).fill(String(value));
  await show(page, '/result');
}

/** Picks one of the first step's suppliers, and ends on the answer. */
export async function pickSupplier(page, supplier) {
  await show(page, '/');
  await page
    .getByRole('region', { name: /お使いのガス会社|Who supplies/ })
    .getByRole('button', { name: supplier })
    .click();
  await show(page, '/result');
}

/** Goes from the first screen to the first sample home, and on to Miyazaki's: a 700 W fuel cell, and no heating. */
export async function trySample(page) {
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(page).toHaveURL(/#\/result$/);
  // A narrow screen hides this button, and has one that goes through the samples in turn.
  await page.locator('button', { hasText: '宮崎ガス' }).dispatchEvent('click');
  await expect(verdict(page)).toContainText('エコeプラン');
}

/** The answer for that home, at its own supplier or at another. */
export async function openSample(page, supplier) {
  await page.goto('./');
  await trySample(page);
  if (supplier) await pickSupplier(page, supplier);
  await expect(page.getByRole('heading', { name: '次にすること' })).toBeVisible();
}

export const tab = (page, name) => page.getByRole('tab', { name });

/** The monthly chart, or whichever the open tab has. */
export const tabChart = (page) => page.getByRole('tabpanel').getByRole('application');

/** The rows of the year's chart. */
export const planRows = (page) =>
  page.getByRole('region', { name: /^(結果|Your result)$/ }).getByRole('listitem');

/** Makes this a staff member's device. Call it before the page loads. */
export const asStaff = (page) => page.addInitScript(() => (localStorage['gas-kurabe:staff-mode'] ??= 'on'));

const fromBuilder = createRequire(import.meta.resolve('@axe-core/playwright'));

/** Left to itself, AxeBuilder sends all 1.3 MB of axe twice for each analysis. This sends the minified one once a load. */
async function axeOn(page) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(readFileSync(fromBuilder.resolve('axe-core/axe.min.js'), 'utf8'));
  // The page has no frames, which is all that the slower default mode is for.
  return new AxeBuilder({ page, axeSource: ';' }).setLegacyMode().options({ resultTypes: ['violations'] });
}

/** WCAG 2.2 AA by axe, light and dark, and no sideways scrolling at 320 px. */
export async function expectAccessible(page) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: 320, height: 720 });
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const axe = await axeOn(page);
    // Only colours differ in the dark.
    const rules =
      colorScheme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe.withTags(tags);
    const { violations } = await rules.analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`)).toEqual(
      [],
    );
  }
  const overflow = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('dialog[open]')].map(
      (box) => box.scrollWidth - box.clientWidth,
    ),
  );
  expect(Math.max(...overflow)).toBeLessThanOrEqual(0);
  await page.setViewportSize(size);
}
