import { useId, useState, type ReactElement } from 'react';
import { cautionsOf, nextStep } from '../../i18n/advice/next.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { RESULT } from '../../i18n/result.ts';
import type { Advice } from '../../advice/advice.ts';
import { Button } from '../controls/Button.tsx';
import { download } from '../controls/download.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { HandOverButtons } from '../handover/HandOverButtons.tsx';
import { useLanguage } from '../state/language.tsx';
import { SaveVisitButton } from '../visits/SaveVisitButton.tsx';

export function NextSteps({ advice }: { readonly advice: Advice }): ReactElement {
  const { t, language } = useLanguage();
  const titleId = useId();
  const [failed, setFailed] = useState(false);

  const saveCsv = async (): Promise<void> => {
    const { comparisonCsv } = await import('../../i18n/advice/comparison-csv.ts');
    download(`gas-kurabe-${advice.today}.csv`, 'text/csv', comparisonCsv(advice, language));
    setFailed(false);
  };

  return (
    <section className={layout.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(RESULT.next)}</h2>
      <ul className={layout.tight}>
        {[nextStep(advice).action, ...cautionsOf(advice)].map((text) => (
          <li key={text.en}>{t(text)}</li>
        ))}
      </ul>
      <div className={layout.row}>
        <Guard loading={null}>
          <HandOverButtons />
          <SaveVisitButton />
        </Guard>
        <Button onClick={() => void saveCsv().catch(() => setFailed(true))}>{t(RESULT.csv)}</Button>
      </div>
      {failed && <Notice tone="error">{t(CONTROLS.notLoaded)}</Notice>}
    </section>
  );
}
