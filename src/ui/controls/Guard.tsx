import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { CONTROLS } from '../../i18n/controls.ts';
import { useT } from '../state/hooks.ts';
import { Button } from './Button.tsx';
import layout from './layout.module.css';
import { Notice } from './Notice.tsx';

/** A browser remembers that a script failed to load, so only loading the page again can fetch it. */
const isUnloadedScript = (error: unknown): boolean =>
  /dynamically imported|module script|preload/i.test(String(error));

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  const t = useT();
  return (
    <Notice tone="error">
      <p>{t(CONTROLS.partFailed)}</p>
      <div className={layout.row}>
        <Button onClick={() => (isUnloadedScript(error) ? location.reload() : resetErrorBoundary())}>
          {t(CONTROLS.retry)}
        </Button>
      </div>
    </Notice>
  );
}

interface Props {
  /** Shown while a lazy part loads. Default: a line that says so. */
  readonly loading?: ReactNode;
  /** Shown in place of a part that has failed. Default: a notice with a way to try again. */
  readonly failed?: ReactNode;
  /** A failed part is tried again when this changes. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

/** Keeps one part's loading or failure from blanking the rest of the page. */
export function Guard({ loading, failed, resetKey, children }: Props): ReactElement {
  const t = useT();
  return (
    <ErrorBoundary
      fallbackRender={(props) => (failed === undefined ? <Failure {...props} /> : failed)}
      resetKeys={[resetKey]}
    >
      <Suspense
        fallback={loading === undefined ? <p className={layout.muted}>{t(CONTROLS.loading)}</p> : loading}
      >
        {children}
      </Suspense>
    </ErrorBoundary>
  );
}
