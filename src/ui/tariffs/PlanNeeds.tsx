import type { ReactElement } from 'react';
import { EQUIPMENT } from '../../advice/equipment.ts';
import { needOf } from '../../entered/needs.ts';
import { CORRECTION } from '../../i18n/entered/correction.ts';
import fieldStyles from '../controls/Field.module.css';
import layout from '../controls/layout.module.css';
import { Tile, Tiles } from '../controls/Tiles.tsx';
import { useT } from '../state/hooks.ts';

interface Props {
  readonly needs: readonly string[];
  readonly onChange: (needs: readonly string[]) => void;
}

/** Asks whom a pasted plan is for. */
export function PlanNeeds({ needs, onChange }: Props): ReactElement {
  const t = useT();
  const toggle = (need: string): void =>
    onChange(needs.includes(need) ? needs.filter((other) => other !== need) : [...needs, need]);
  return (
    <fieldset className={layout.tight}>
      <legend className={fieldStyles.label}>{t(CORRECTION.needs)}</legend>
      <p className={layout.muted}>{t(CORRECTION.needsHint)}</p>
      <Tiles small>
        {EQUIPMENT.map((tile) => (
          <Tile
            key={needOf(tile)}
            label={tile.label}
            drawing={tile.drawing}
            checked={needs.includes(needOf(tile))}
            onChange={() => toggle(needOf(tile))}
          />
        ))}
      </Tiles>
    </fieldset>
  );
}
