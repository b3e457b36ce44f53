import { expect, monthField, openSample, test } from './support.ts';

test('the draft survives a reload and a killed tab, and two tabs keep their own', async ({
  page,
  context,
}) => {
  await openSample(page);
  await monthField(page, 1).fill('9六');
  const second = await context.newPage();
  await second.goto('./');
  await expect(monthField(second, 1)).toHaveValue('9六');
  await monthField(second, 1).fill('77');

  await page.reload();
  await expect(monthField(page, 1)).toHaveValue('9六');
  await second.close();
  const third = await context.newPage();
  await third.goto('./');
  await expect(monthField(third, 1)).toHaveValue('77');
});
