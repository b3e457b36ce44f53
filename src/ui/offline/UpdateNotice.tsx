import type { ReactElement } from 'react';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';

export function UpdateNotice({ onUpdate }: { readonly onUpdate: () => void }): ReactElement {
  const t = useT();
  return (
    <Notice announce>
      <div className={layout.row}>
        {t(PAGE.updateReady)}
        <Button look="primary" onClick={onUpdate}>
          {t(PAGE.update)}
        </Button>
      </div>
    </Notice>
  );
}
