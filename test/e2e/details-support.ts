import { SAMPLE_USAGE } from './support.ts';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });

export async function fill(scope, fields) {
  for (const [label, value] of Object.entries(fields)) await field(scope, label).fill(value);
}

export const monthsOf = (usage) => usage.map((each) => ({ usage: String(each) }));

/** Twelve months that hold only these slips, given by their reading month. */
export function slips(byMonth) {
  const months = monthsOf(Array(12).fill(''));
  for (const [month, slip] of Object.entries(byMonth)) {
    const [year, calendarMonth] = month.split('-').map(Number);
    months[calendarMonth - 1] = { ...slip, year };
  }
  return months;
}

const SAMPLE_HOME = {
  supplier: 'miyazaki-gas',
  housing: 'dedicated',
  generator: 'fuel-cell',
  output: '700',
  meter: '6',
  roomHeating: 'no',
  bathDryer: 'no',
  condensingHeater: 'no',
  months: monthsOf(SAMPLE_USAGE),
};

/** Opens a screen with the three steps already answered: as the sample home, but for `inputs`. */
export async function openAt(page, route, inputs) {
  await page.addInitScript(
    (draft) => {
      if (window.name !== 'answered') sessionStorage['gas-kurabe:draft'] = draft;
      window.name = 'answered';
    },
    JSON.stringify({ version: 1, inputs: { ...SAMPLE_HOME, ...inputs } }),
  );
  await page.goto(`./#${route}`);
}
