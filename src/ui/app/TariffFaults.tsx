import type { ReactElement } from 'react';
import { describeFinding } from '../../i18n/catalog/faults.ts';
import { PAGE } from '../../i18n/page.ts';
import { Notice } from '../controls/Notice.tsx';
import { useT, useTariffs } from '../state/hooks.ts';

const MOST_SHOWN = 5;

export default function TariffFaults(): ReactElement {
  const t = useT();
  const { faults } = useTariffs();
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
