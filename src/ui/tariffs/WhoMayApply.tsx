import type { ReactElement } from 'react';
import { EQUIPMENT } from '../../advice/equipment.ts';
import type { ConditionDraft, SourceDraft } from '../../entered/documents.ts';
import { audienceOf, lacksAudience, type Entry } from '../../entered/entry.ts';
import { needs, unreadConditions, withTile, type Audience } from '../../entered/needs.ts';
import { AUDIENCE, AUDIENCES } from '../../i18n/entered/editor.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { Choices } from '../controls/Choices.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { Tile, Tiles } from '../controls/Tiles.tsx';
import { useT } from '../state/hooks.ts';

interface Props {
  readonly entry: Entry;
  readonly source: SourceDraft;
  /** The user has tried to save, so a missing answer is pointed out. */
  readonly tried: boolean;
  readonly onChange: (change: Partial<Entry>) => void;
}

/** Asks who may take a plan that the user adds, and then with which equipment. */
export function WhoMayApply({ entry, source, tried, onChange }: Props): ReactElement {
  const t = useT();
  const { document } = entry;
  const { conditions = [] } = document;
  const audience = audienceOf(entry);
  // A plan with no condition at all is open to any home, so every other answer keeps one.
  const answer = (given: Audience, known: ConditionDraft[] = []): void => {
    const open = given !== 'anyone' && known.length === 0;
    onChange({
      audience: given,
      document: { ...document, conditions: open ? [unreadConditions(source)] : known },
    });
  };
  return (
    <>
      <Choices
        label={AUDIENCE.question}
        error={tried && !audience ? PRICES.mustPick : undefined}
        options={AUDIENCES}
        value={audience}
        onChange={answer}
      />
      {audience === 'some' && (
        <fieldset className={layout.tight}>
          <legend className={fieldStyles.label}>{t(AUDIENCE.equipment)}</legend>
          <p className={layout.muted}>{t(AUDIENCE.equipmentHint)}</p>
          <Tiles small>
            {EQUIPMENT.map((tile) => (
              <Tile
                key={tile.label.en}
                label={tile.label}
                drawing={tile.drawing}
                checked={needs(conditions, tile)}
                onChange={() => answer('some', withTile(conditions, tile, source))}
              />
            ))}
          </Tiles>
          {tried && lacksAudience(entry) && <FieldError error={PRICES.mustPick} />}
        </fieldset>
      )}
    </>
  );
}
