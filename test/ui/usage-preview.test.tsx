// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { App } from '../../src/ui/app/App.tsx';
import { go, ROUTES } from '../../src/ui/state/route.ts';
import { withBrowser } from './support.ts';

withBrowser();

const PATIENT = { timeout: 20_000 };

it.each([
  ['大阪ガス株式会社', true],
  ['津山ガス株式会社', false],
])('tells a customer of 津山ガス whether a slip from %s is another supplier’s', async (company, warns) => {
  // jsdom has no modal dialogs.
  HTMLDialogElement.prototype.showModal ??= () => {};
  HTMLDialogElement.prototype.close ??= () => {};
  render(<App />);
  fireEvent.click(await screen.findByText('津山ガス', { selector: 'button *' }, PATIENT));
  act(() => go(ROUTES.months));
  fireEvent.paste(await screen.findByLabelText('2月', { selector: 'input' }, PATIENT), {
    clipboardData: { getData: () => `${company}\n2026年2月分\nご使用量 88m3` },
  });
  await screen.findByText('この内容で入力する', {}, PATIENT);
  expect(screen.queryByText(/「大阪ガス」とありますが、お選びのガス会社は津山ガスです/) !== null).toBe(warns);
  expect(screen.queryAllByText(/とありますが/)).toHaveLength(Number(warns));
});
