import { useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { HANDOVER_ENTRY } from '../../i18n/handover/entry.ts';
import type { Text } from '../../i18n/text.ts';
import { FilePicker } from '../controls/FilePicker.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useCatalogs } from '../state/catalog.tsx';
import { useT } from '../state/language.tsx';
import { useActions } from '../state/workspace.tsx';
import { dropFragment } from './fragment.ts';
import styles from './slots.module.css';

export function OpenReceivedFile(): ReactElement {
  const t = useT();
  const { files } = useCatalogs().bundled;
  const { showReceived } = useActions();
  const [error, setError] = useState<Text>();

  const open = async (file: File): Promise<void> => {
    const [{ openHandOverFile }, { describeOpenFault }] = await Promise.all([
      import('../../storage/link/file.ts'),
      import('../../i18n/handover/sending.ts'),
    ]);
    const { snapshot, fault } = await openHandOverFile(file, files);
    setError(fault && describeOpenFault(fault, 'file'));
    if (!snapshot) return;
    dropFragment();
    showReceived(snapshot);
  };

  return (
    <div className={styles.openFile}>
      <FilePicker
        label={HANDOVER_ENTRY.openFile}
        accept=".json,application/json"
        onPick={([file]) => void open(file).catch(() => setError(CONTROLS.notLoaded))}
      />
      {error && <Notice tone="error">{t(error)}</Notice>}
    </div>
  );
}
