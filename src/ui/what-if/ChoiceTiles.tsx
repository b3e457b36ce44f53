import type { ReactElement } from 'react';
import { CHOICES, type Choice } from '../../advice/what-if/input.ts';
import { hasTicked, toggleThinking } from '../../advice/what-if/thinking.ts';
import type { Text } from '../../i18n/text.ts';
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
  const has = (choice: Choice): Text =>
    choice === 'condensing-heater' && inputs.condensingHeater !== 'yes' ? SCREEN.builtIn : SCREEN.has;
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
            note={hasTicked(inputs, choice) ? has(choice) : undefined}
            disabled={hasTicked(inputs, choice)}
            checked={choices.includes(choice)}
            onChange={() => update((now) => toggleThinking(now, choice))}
          />
        ))}
      </Tiles>
    </fieldset>
  );
}
