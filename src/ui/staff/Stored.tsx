import type { ReactElement, ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { storageFailure } from '../../i18n/staff/storage.ts';
import type { VisitList } from '../../storage/visit-store.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/hooks.ts';
import { useVisitList } from './queries.ts';

/** Says why the visits could not be read or written, if they could not. */
export function Failure({ error }: { readonly error: Error | null }): ReactNode {
  const t = useT();
  return error && <Notice tone="error">{t(storageFailure(error))}</Notice>;
}

/** Shows its content once the device's visits have been read. */
export function Stored({ children }: { readonly children: (list: VisitList) => ReactNode }): ReactElement {
  const t = useT();
  const { data, error, isPending } = useVisitList();
  return (
    <>
      {isPending && <p className={layout.muted}>{t(CONTROLS.loading)}</p>}
      <Failure error={error} />
      {data && children(data)}
    </>
  );
}
