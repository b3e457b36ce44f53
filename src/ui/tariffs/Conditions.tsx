import type { ReactElement } from 'react';
import { choicesOf, limitsOf } from '../../catalog/schema-parts.ts';
import type { ConditionDraft, SourceDraft } from '../../entered/documents.ts';
import { isRead } from '../../entered/needs.ts';
import { CONDITION, CONDITION_KINDS, conditionFields } from '../../i18n/entered/editor.ts';
import { numbered } from '../../i18n/entered/table.ts';
import type { Text } from '../../i18n/text.ts';
import { Select } from '../controls/Select.tsx';
import { Checked, Chosen, Typed } from './inputs.tsx';
import { Items } from './Items.tsx';
import { at, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

type Kind = ConditionDraft['kind'];

interface Props {
  readonly slot: Slot<ConditionDraft[] | undefined>;
  readonly source: SourceDraft;
  readonly addLabel: Text;
}

const KINDS = (Object.keys(CONDITION_KINDS) as Kind[]).map((value) => ({
  value,
  label: CONDITION_KINDS[value],
}));

/** The fields that the format gives this kind of condition. Each is typed, chosen or ticked as its schema says. */
function Limits({ slot }: { readonly slot: Slot<ConditionDraft> }): ReactElement {
  const { kind } = slot.value;
  const fields = Object.entries(conditionFields(kind)).map(([key, words]) => {
    const field = at(slot as unknown as Slot<Record<string, never>>, key);
    if (limitsOf(field.schema).most) return <Checked key={key} slot={field} {...words} />;
    const Input = choicesOf(field.schema).length > 0 ? Chosen : Typed;
    return <Input key={key} slot={field} {...words} />;
  });
  return <div className={kind === 'output' ? styles.figures : styles.part}>{fields}</div>;
}

export function Conditions({ slot, source, addLabel }: Props): ReactElement {
  // The schema names whatever the new condition still lacks.
  const blank = (kind: Kind): ConditionDraft =>
    ({ kind, source, ...((kind === 'housing' || kind === 'generator') && { oneOf: [] }) }) as ConditionDraft;
  // The stand-in for conditions that nobody has read is not the user's to edit. It stays last.
  const all = slot.value ?? [];
  const set = (read: ConditionDraft[]): void => slot.set([...read, ...all.filter((each) => !isRead(each))]);
  return (
    <Items
      slot={{ ...slot, value: all.filter(isRead), set }}
      title={(_, index) => numbered(CONDITION.title, index + 1)}
      look="box"
      addLabel={addLabel}
      blank={() => blank('housing')}
    >
      {(condition) => (
        <>
          <Select
            label={CONDITION.kind}
            options={KINDS}
            value={condition.value.kind}
            onChange={(kind) => condition.set(blank(kind))}
          />
          <Limits slot={condition} />
        </>
      )}
    </Items>
  );
}
