import type { ReactElement, ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import { ROUTES, useArrival } from '../state/route.ts';
import layout from './layout.module.css';
import { Link } from './Link.tsx';

interface Props {
  readonly title: Text;
  /** Where its back link leads. Default: the answer. */
  readonly back?: string | false;
  /** Stands across from the back link. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

export function Screen({ title, back = ROUTES.result, aside, children }: Props): ReactElement {
  const t = useT();
  return (
    <section className={layout.card} aria-label={t(title)}>
      {(back || aside) && (
        <div className={layout.spread}>
          {back && (
            <Link look="back" to={back}>
              {t(back === ROUTES.result ? CONTROLS.toResult : CONTROLS.back)}
            </Link>
          )}
          {aside}
        </div>
      )}
      <h2 ref={useArrival()} tabIndex={-1} className={layout.title}>
        {t(title)}
      </h2>
      {children}
    </section>
  );
}
