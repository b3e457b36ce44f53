import type { ReactElement } from 'react';
import {
  EQUIPMENT,
  equipmentOf,
  hasNoEquipment,
  withEquipment,
  type Equipment,
} from '../../advice/equipment.ts';
import type { Tile as Look } from '../../advice/facts.ts';
import { interestOf, withInterest } from '../../advice/fuel-cell/interest.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { FUEL_CELL_LINKS } from '../../i18n/fuel-cell/links.ts';
import type { Text } from '../../i18n/text.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';
import styles from './ask.module.css';

const BARE_HOUSE = ['M10 24L32 5l22 19M16 20v23h32V20', 'M26 31h12'] as const;

interface TileProps extends Pick<Look, 'label' | 'drawing'> {
  readonly note?: Text;
  readonly checked: boolean;
  readonly onChange: () => void;
}

function Tile({ label, note, drawing: [outline, accent], ...input }: TileProps): ReactElement {
  const t = useT();
  return (
    <label className={styles.tile} data-checked={input.checked || undefined}>
      <input type="checkbox" {...input} />
      <svg
        viewBox="0 0 64 48"
        width="64"
        height="48"
        fill="none"
        strokeLinecap="round"
        strokeLinejoin="round"
        aria-hidden
      >
        <path d={outline} stroke="var(--muted)" strokeWidth="2" />
        <path d={accent} stroke="var(--accent)" strokeWidth="2.5" />
      </svg>
      <strong>{t(label)}</strong>
      {note && <small>{t(note)}</small>}
    </label>
  );
}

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
      <div className={inline ? styles.smallTiles : styles.tiles}>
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
