import type { ReactElement } from 'react';
import { peopleName, USAGE_FORM } from '../../i18n/form.ts';
import { DWELLINGS, HOUSEHOLD_SIZES } from '../../usage/model.ts';
import { Choices } from '../controls/Choices.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';

const PEOPLE = HOUSEHOLD_SIZES.map((count) => ({
  value: `${count}` as const,
  label: peopleName(count, count === HOUSEHOLD_SIZES.at(-1)),
}));
const BUILDINGS = DWELLINGS.map((value) => ({ value, label: USAGE_FORM[value] }));

export function OccupancyFields(): ReactElement {
  const { inputs } = useWorkspace();
  const { update } = useActions();
  return (
    <>
      <Choices
        label={USAGE_FORM.people}
        options={PEOPLE}
        value={inputs.people}
        onChange={(people) => update({ people })}
      />
      <Choices
        label={USAGE_FORM.dwelling}
        options={BUILDINGS}
        value={inputs.dwelling}
        onChange={(dwelling) => update({ dwelling })}
      />
    </>
  );
}
