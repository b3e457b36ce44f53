import type { ReactElement } from 'react';
import type { Statement } from '../../../i18n/details/terms/terms.ts';
import layout from '../../controls/layout.module.css';
import { Citation } from '../../controls/Tag.tsx';
import { useT } from '../../state/hooks.ts';

export function Statements({ items }: { readonly items: readonly Statement[] }): ReactElement | null {
  const t = useT();
  if (items.length === 0) return null;
  return (
    <ul className={layout.tight}>
      {items.map(({ text, cited }, at) => (
        <li key={at}>
          {t(text)} <Citation cited={cited} />
        </li>
      ))}
    </ul>
  );
}
