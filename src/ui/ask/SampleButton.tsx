import { useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useSnapshot } from '../state/desk.tsx';
import { useSiteTariffs } from '../state/files.ts';
import { useT } from '../state/language.tsx';
import { go, ROUTES } from '../state/route.ts';

export function SampleButton({ look }: { readonly look?: 'primary' }): ReactElement {
  const t = useT();
  const { coming } = useSiteTariffs();
  const { inputs } = useSnapshot();
  const actions = useActions();
  const [failed, setFailed] = useState(false);
  const show = async (): Promise<void> => {
    (await import('../state/sample.ts')).showSample(await coming, inputs, actions);
    go(ROUTES.result);
  };
  return (
    <>
      <Button look={look} onClick={() => void show().catch(() => setFailed(true))}>
        {t(PAGE.sample)}
      </Button>
      {failed && <Notice tone="error">{t(CONTROLS.notLoaded)}</Notice>}
    </>
  );
}
