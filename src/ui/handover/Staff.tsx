import type { ReactElement } from 'react';
import { HANDOVER_ENTRY } from '../../i18n/handover/entry.ts';
import { HANDOVER } from '../../i18n/handover/sending.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/language.tsx';
import { SettingField } from './SettingField.tsx';

const LONGEST_NAME = 60;
const LONGEST_CONTACT = 100;

export default function Staff({ onPrint }: { readonly onPrint: () => void }): ReactElement {
  const t = useT();
  return (
    <>
      <p className={layout.muted}>{t(HANDOVER.staffHint)}</p>
      <SettingField name="staff-name" label={HANDOVER.staffName} maxLength={LONGEST_NAME} />
      <SettingField name="staff-contact" label={HANDOVER.staffContact} maxLength={LONGEST_CONTACT} />
      <div className={layout.row}>
        <Button look="primary" onClick={onPrint}>
          {t(HANDOVER_ENTRY.print)}
        </Button>
      </div>
    </>
  );
}
