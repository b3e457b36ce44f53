import { useState, type ReactElement } from 'react';
import type { Fact } from '../../engine/household.ts';
import { USAGE_FORM } from '../../i18n/form.ts';
import { BLANK_INPUTS } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { PLACES } from '../controls/reveal.ts';
import { useEvaluation } from '../state/evaluation.tsx';
import { useImport } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { useWorkspace } from '../state/workspace.tsx';
import { factsToAsk } from './facts.ts';
import { useFileDrop } from './file-drop.ts';
import styles from './form.module.css';
import { MonthGrid } from './MonthGrid.tsx';
import { OtherWays } from './OtherWays.tsx';
import { Question } from './Question.tsx';
import { Step } from './Step.tsx';
import { ReplacedNotice, useReplace } from './UsageImport.tsx';

/** The usage model needs these even where no plan does. */
const MODEL_FACTS: readonly Fact[] = ['generator', 'roomHeating'];

export function UsageSection(): ReactElement {
  const t = useT();
  const { months, people } = useWorkspace().inputs;
  const { customer, usage } = useEvaluation();
  const replace = useReplace();
  const dropping = useFileDrop(useImport());
  // The twelve fields and the slip's hold the same figures. A doubt is raised where the user last typed.
  const [onSlip, setOnSlip] = useState(false);

  const estimating = Boolean(usage?.spread);
  const asked = customer ? factsToAsk(customer) : [];
  const filled = people !== '' || months.some((month) => month.usage || month.amount || month.yearAgo);

  return (
    <Step number={3} title={USAGE_FORM.title} id={PLACES.usage}>
      <p className={layout.muted}>{t(USAGE_FORM.hint)}</p>
      <div className={dropping ? styles.dropping : undefined} onInput={() => setOnSlip(false)}>
        <MonthGrid asksHere={!onSlip} />
      </div>
      {!onSlip && <ReplacedNotice />}
      {estimating && <p className={layout.muted}>{t(USAGE_FORM.overwrite)}</p>}
      {estimating &&
        MODEL_FACTS.filter((fact) => !asked.includes(fact)).map((fact) => (
          <Question key={fact} fact={fact} />
        ))}
      <OtherWays peopleGiven={people !== ''} onSlip={onSlip} setOnSlip={setOnSlip} />
      {filled && (
        <div className={layout.row}>
          <Button
            look="link"
            onClick={() => {
              setOnSlip(false);
              replace({ months: BLANK_INPUTS.months, people: '' }, USAGE_FORM.cleared);
            }}
          >
            {t(USAGE_FORM.clear)}
          </Button>
        </div>
      )}
    </Step>
  );
}
