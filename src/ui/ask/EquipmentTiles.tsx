import type { ReactElement, ReactNode } from 'react';
import {
  EQUIPMENT,
  equipmentOf,
  hasNoEquipment,
  withEquipment,
  type Equipment,
} from '../../advice/equipment.ts';
import { interestOf, withInterest } from '../../advice/fuel-cell/interest.ts';
import { EQUIPMENT_NAMES, HOME_FORM } from '../../i18n/ask/form.ts';
import { FUEL_CELL_LINKS } from '../../i18n/fuel-cell/links.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { useActions, useSnapshot } from '../state/desk.tsx';
import { useT } from '../state/language.tsx';
import styles from './ask.module.css';
import { Picture } from './Picture.tsx';

interface TileProps {
  readonly of: Equipment | 'none';
  readonly checked: boolean;
  readonly onChange: () => void;
  readonly children: ReactNode;
}

function Tile({ of, children, ...input }: TileProps): ReactElement {
  return (
    <label className={styles.tile} data-checked={input.checked || undefined}>
      <input type="checkbox" {...input} />
      <Picture of={of} />
      {children}
    </label>
  );
}

/** `inline`, the tiles are small enough to stand beside the board, and only a box that is ticked is shown under them. */
export function EquipmentTiles({ inline }: { readonly inline?: boolean }): ReactElement {
  const t = useT();
  const { inputs } = useSnapshot();
  const { update } = useActions();
  const ticked = equipmentOf(inputs);
  const unsure = inputs.unsure?.includes('equipment') ?? false;
  const none = hasNoEquipment(inputs);
  const considering = interestOf(inputs) === 'considering';
  const set = (
    now: readonly Equipment[],
    open: boolean,
    thinking = considering && !now.includes('fuel-cell'),
  ): void =>
    update((before) => withInterest(withEquipment(before, now, open), thinking ? 'considering' : undefined));
  return (
    <fieldset aria-label={t(HOME_FORM.title)}>
      <div className={inline ? styles.smallTiles : styles.tiles}>
        {EQUIPMENT.map((each) => (
          <Tile
            key={each}
            of={each}
            checked={ticked.includes(each)}
            onChange={() =>
              set(
                ticked.includes(each) ? ticked.filter((other) => other !== each) : [...ticked, each],
                unsure,
              )
            }
          >
            <strong>{t(EQUIPMENT_NAMES[each].label)}</strong>{' '}
            {!inline && <small>{t(EQUIPMENT_NAMES[each].note)}</small>}
          </Tile>
        ))}
        <Tile of="none" checked={none} onChange={() => set([], none)}>
          <strong>{t(HOME_FORM.none)}</strong>
        </Tile>
      </div>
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
      {(inline ? inputs.generator === 'gas-turbine' : ticked.includes('gas-engine')) && (
        <Checkbox
          label={HOME_FORM.turbine}
          checked={inputs.generator === 'gas-turbine'}
          onChange={(turbine) => update({ generator: turbine ? 'gas-turbine' : 'gas-engine' })}
        />
      )}
    </fieldset>
  );
}
