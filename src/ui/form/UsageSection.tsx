import { lazy, useCallback, useState, type ReactElement } from 'react';
import type { Fact } from '../../engine/household.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { USAGE_FORM } from '../../i18n/form.ts';
import type { Text } from '../../i18n/text.ts';
import { BLANK_INPUTS, type Inputs } from '../../visits/inputs.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES } from '../controls/reveal.ts';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { factsToAsk } from './facts.ts';
import { useFileDrop } from './file-drop.ts';
import styles from './form.module.css';
import { MonthGrid } from './MonthGrid.tsx';
import { OtherWays } from './OtherWays.tsx';
import { Question } from './Question.tsx';
import { Step } from './Step.tsx';
import type { UsageSource } from './UsagePreview.tsx';

const UsagePreview = lazy(() => import('./UsagePreview.tsx'));

/** The usage model needs these even where no plan does. */
const MODEL_FACTS: readonly Fact[] = ['generator', 'roomHeating'];

type Usage = Pick<Inputs, 'months' | 'people'>;

export function UsageSection(): ReactElement {
  const t = useT();
  const { months, people } = useWorkspace().inputs;
  const { setting, usage } = useEvaluation();
  const { update } = useActions();
  const [source, setSource] = useState<UsageSource>();
  const [replaced, setReplaced] = useState<{ before: Usage; after: Usage; message: Text }>();

  const dropping = useFileDrop(setSource);
  const pasteTable = useCallback(
    (text: string, firstMonth: number): void => setSource({ text, firstMonth }),
    [],
  );
  const replace = (after: Usage, message: Text): void => {
    setReplaced({ before: { months, people }, after, message });
    setSource(undefined);
    update(after);
  };

  const estimating = Boolean(usage?.spread);
  const asked = setting ? factsToAsk(setting) : [];
  const filled = people !== '' || months.some((month) => month.usage || month.amount || month.yearAgo);

  return (
    <Step number={3} title={USAGE_FORM.title} id={PLACES.usage}>
      <p className={layout.muted}>{t(USAGE_FORM.hint)}</p>
      <div className={dropping ? styles.dropping : undefined}>
        <MonthGrid onPasteTable={pasteTable} />
      </div>
      {replaced?.after.months === months && replaced.after.people === people && (
        <Notice announce>
          <div className={layout.row}>
            {t(replaced.message)}
            <Button
              onClick={() => {
                update(replaced.before);
                setReplaced(undefined);
              }}
            >
              {t(CONTROLS.undo)}
            </Button>
          </div>
        </Notice>
      )}
      {estimating && <p className={layout.muted}>{t(USAGE_FORM.overwrite)}</p>}
      {estimating &&
        MODEL_FACTS.filter((fact) => !asked.includes(fact)).map((fact) => (
          <Question key={fact} fact={fact} />
        ))}
      <OtherWays peopleGiven={people !== ''} onFile={setSource} />
      {filled && (
        <div className={layout.row}>
          <Button
            look="link"
            onClick={() => replace({ months: BLANK_INPUTS.months, people: '' }, USAGE_FORM.cleared)}
          >
            {t(USAGE_FORM.clear)}
          </Button>
        </div>
      )}
      {source && (
        <Dialog title={USAGE_FORM.preview} onClose={() => setSource(undefined)}>
          <UsagePreview
            source={source}
            months={months}
            onApply={(read) => replace({ months: read, people }, USAGE_FORM.imported)}
            onCancel={() => setSource(undefined)}
          />
        </Dialog>
      )}
    </Step>
  );
}
