import type { ReactElement } from 'react';
import { CHOICES } from '../../advice/what-if/input.ts';
import { hasTicked, toggleThinking } from '../../advice/what-if/thinking.ts';
import { tileOf } from '../../i18n/what-if/links.ts';
import { SCREEN } from '../../i18n/what-if/screen.ts';
import fieldStyles from '../controls/Field.module.css';
import { Tile, Tiles } from '../controls/Tiles.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';
import { fieldId, type Form } from './form.ts';
import styles from './what-if.module.css';

/** What the home could be thinking of. What it has already is shown as such, and cannot be chosen. */
export function ChoiceTiles({ form: { choices, asked } }: { readonly form: Form }): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update } = useActions();
  return (
    <fieldset id={fieldId({ field: 'choices' })}>
      <legend className={`${fieldStyles.label} ${styles.legend}`}>
        {t(asked.owned ? SCREEN.ownerChoices : SCREEN.choices)}
      </legend>
      <Tiles small>
        {CHOICES.map((choice) => (
          <Tile
            key={choice}
            {...tileOf(choice)}
            note={hasTicked(inputs, choice) ? SCREEN.has : undefined}
            disabled={hasTicked(inputs, choice)}
            checked={choices.includes(choice)}
            onChange={() => update((now) => toggleThinking(now, choice))}
          />
        ))}
      </Tiles>
    </fieldset>
  );
}
