import type { ReactElement } from 'react';
import { describeFinding } from '../../i18n/catalog/faults.ts';
import { PAGE } from '../../i18n/page.ts';
import { Notice } from '../controls/Notice.tsx';
import { useCatalogs } from '../state/catalog.ts';
import { useT } from '../state/language.tsx';

const MOST_SHOWN = 5;

export default function TariffFaults(): ReactElement | null {
  const t = useT();
  const { faults } = useCatalogs();
  if (faults.length === 0) return null;
  return (
    <Notice tone="error">
      <p>{t(PAGE.enteredLeftOut)}</p>
      <ul>
        {faults.slice(0, MOST_SHOWN).map((fault, index) => (
          <li key={index}>{t(describeFinding(fault))}</li>
        ))}
      </ul>
    </Notice>
  );
}
