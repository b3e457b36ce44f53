import type { ReactElement } from 'react';
import { equipmentFor } from '../../advice/equipment.ts';
import { GENERATORS, HOUSINGS } from '../../engine/household.ts';
import { GENERATOR_NAMES, HOUSING_NAMES } from '../../i18n/names.ts';
import { CONDITION, CONDITION_KINDS } from '../../i18n/entered/supplier.ts';
import { numbered } from '../../i18n/entered/table.ts';
import type { Text } from '../../i18n/text.ts';
import { edited, type ConditionDraft, type SourceDraft } from '../../entered/documents.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { choiceErrorAt, errorAt, within, type Faults } from './faults.ts';
import { Checks, NameField } from './fields.tsx';
import { Items } from './Items.tsx';
import styles from './tariffs.module.css';

type Kind = ConditionDraft['kind'];

const KINDS = (Object.keys(CONDITION_KINDS) as Kind[]).map((value) => ({
  value,
  label: CONDITION_KINDS[value],
}));
const HOMES = HOUSINGS.map((value) => ({ value, label: HOUSING_NAMES[value] }));
const UNITS = GENERATORS.map((value) => ({ value, label: GENERATOR_NAMES[value] }));
const PLACES = (['room', 'bathroom', 'anywhere'] as const).map((value) => ({
  value,
  label: CONDITION[value],
}));

function blankCondition(kind: Kind, source: SourceDraft): ConditionDraft {
  if (kind === 'housing' || kind === 'generator') return { kind, source, oneOf: [] };
  if (kind === 'stated') return { kind, source, text: '' };
  if (kind === 'meter') return { kind, source, atMost: '' };
  return kind === 'heating' ? { kind, source, where: 'room' } : { kind, source };
}

interface LimitProps {
  readonly condition: ConditionDraft;
  readonly onChange: (condition: ConditionDraft) => void;
  readonly faults: Faults;
}

function Limits({ condition, onChange, faults }: LimitProps): ReactElement | null {
  const choice = { label: CONDITION.oneOf, error: choiceErrorAt(faults, 'oneOf') };
  switch (condition.kind) {
    case 'housing':
      return (
        <Checks
          {...choice}
          options={HOMES}
          value={condition.oneOf}
          onChange={(oneOf) => onChange({ ...condition, oneOf })}
        />
      );
    case 'generator':
      return (
        <Checks
          {...choice}
          options={UNITS}
          value={condition.oneOf}
          onChange={(oneOf) => onChange({ ...condition, oneOf })}
        />
      );
    case 'output':
      return (
        <div className={styles.figures}>
          {(['atLeast', 'atMost', 'under'] as const).map((limit) => (
            <NumberField
              key={limit}
              label={CONDITION[limit]}
              error={limit === 'atLeast' && errorAt(faults) ? CONDITION.needsLimit : undefined}
              quantity="output"
              unit="W"
              value={condition[limit] ?? ''}
              onChange={(text) => onChange({ ...condition, [limit]: text })}
            />
          ))}
        </div>
      );
    case 'meter':
      return (
        <>
          <NumberField
            label={CONDITION.meter}
            error={errorAt(faults, 'atMost')}
            quantity="meter"
            value={condition.atMost}
            onChange={(atMost) => onChange({ ...condition, atMost })}
          />
          <Select
            label={CONDITION.onlyFor}
            options={[{ value: '' as const, label: CONDITION.anyHome }, ...HOMES]}
            value={condition.onlyFor ?? ''}
            onChange={(housing) => onChange({ ...condition, onlyFor: housing || undefined })}
          />
        </>
      );
    case 'heating':
      return (
        <Select
          label={CONDITION.where}
          options={PLACES}
          value={condition.where}
          onChange={(where) => onChange({ ...condition, where })}
        />
      );
    case 'stated':
      return (
        <NameField
          label={CONDITION.text}
          error={errorAt(faults, 'text')}
          value={condition.text}
          onChange={(text) => onChange({ ...condition, text, unread: undefined })}
        />
      );
    case 'condensing-heater':
      return (
        <NumberField
          label={CONDITION.heater}
          quantity="heaterSize"
          value={condition.atMost ?? ''}
          onChange={(atMost) => onChange({ ...condition, atMost })}
        />
      );
    default: {
      const options = equipmentFor({ kind: condition.kind }).map(({ answers: [value], label }) => ({
        value,
        label,
      }));
      if (options.length < 2) return null;
      return (
        <Checks
          {...choice}
          options={options}
          value={condition.oneOf ?? options.map(({ value }) => value)}
          onChange={(oneOf) => onChange({ ...condition, oneOf } as ConditionDraft)}
        />
      );
    }
  }
}

interface Props {
  readonly conditions?: readonly ConditionDraft[];
  readonly onChange: (conditions: ConditionDraft[]) => void;
  readonly addLabel: Text;
  readonly faults: Faults;
  readonly source: SourceDraft;
}

export function ConditionsEditor({
  conditions = [],
  onChange,
  addLabel,
  faults,
  source,
}: Props): ReactElement {
  return (
    <Items
      items={conditions}
      onChange={onChange}
      title={(_, index) => numbered(CONDITION.title, index + 1)}
      look="box"
      most={12}
      addLabel={addLabel}
      blank={() => blankCondition('housing', source)}
    >
      {(condition, change, index) => (
        <>
          <Select
            label={CONDITION.kind}
            options={KINDS}
            value={condition.kind}
            onChange={(kind) => change(blankCondition(kind, source))}
          />
          <Limits
            condition={condition}
            onChange={(changed) => change(edited(changed, source))}
            faults={within(faults, index)}
          />
        </>
      )}
    </Items>
  );
}
