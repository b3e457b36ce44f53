import type { ReactElement } from 'react';
import {
  EQUIPMENT,
  equipmentOf,
  hasNoEquipment,
  withEquipment,
  type Equipment,
} from '../../advice/equipment.ts';
import { interestOf, withInterest } from '../../advice/fuel-cell/interest.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { FUEL_CELL_LINKS } from '../../i18n/fuel-cell/links.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Tile, Tiles } from '../controls/Tiles.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';

const BARE_HOUSE = ['M10 24L32 5l22 19M16 20v23h32V20', 'M26 31h12'] as const;

/** `inline`, the tiles are small enough to stand beside the board, and only a box that is ticked is shown under them. */
export function EquipmentTiles({ inline }: { readonly inline?: boolean }): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update } = useActions();
  const ticked = equipmentOf(inputs);
  const unsure = inputs.unsure?.includes('equipment') ?? false;
  const none = hasNoEquipment(inputs);
  const considering = interestOf(inputs) === 'considering';
  const turbine = inputs.generator === 'gas-turbine';

  const set = (now: readonly Equipment[], open: boolean, thinking: boolean = considering): void =>
    update((before) => {
      const after = withEquipment(before, now, open);
      // Ticking a fuel cell ends the thinking about one, and thinking about one unticks it.
      const bought = after.generator === 'fuel-cell' && before.generator !== 'fuel-cell';
      return withInterest(after, thinking && !bought ? 'considering' : undefined);
    });

  return (
    <fieldset aria-label={t(HOME_FORM.title)}>
      <Tiles small={inline}>
        {EQUIPMENT.map((each, at) => (
          <Tile
            key={at}
            label={each.label}
            note={inline ? undefined : each.note}
            drawing={each.drawing}
            checked={ticked.includes(each)}
            onChange={() =>
              set(
                ticked.includes(each) ? ticked.filter((other) => other !== each) : [...ticked, each],
                unsure,
              )
            }
          />
        ))}
        {(!inline || ticked.length === 0) && (
          <Tile label={HOME_FORM.none} drawing={BARE_HOUSE} checked={none} onChange={() => set([], none)} />
        )}
      </Tiles>
      {(!inline || considering) && (
        <Checkbox
          label={FUEL_CELL_LINKS.considering}
          checked={considering}
          onChange={(checked) => set(ticked, unsure, checked)}
        />
      )}
      {(!inline || unsure) && (
        <Checkbox label={HOME_FORM.unsure} checked={unsure} onChange={(checked) => set(ticked, checked)} />
      )}
      {(turbine || (!inline && inputs.generator === 'gas-engine')) && (
        <Checkbox
          label={HOME_FORM.turbine}
          checked={turbine}
          onChange={(checked) => update({ generator: checked ? 'gas-turbine' : 'gas-engine' })}
        />
      )}
    </fieldset>
  );
}
