import { useQueryClient } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { thinkingOf } from '../../advice/what-if/thinking.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { PAGE } from '../../i18n/page.ts';
import type { Text } from '../../i18n/text.ts';
import { FilePicker } from '../controls/FilePicker.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { TARIFFS_QUERY } from '../state/site.ts';

export function OpenReceivedFile(): ReactElement {
  const t = useT();
  const queries = useQueryClient();
  const { receive } = useActions();
  const [error, setError] = useState<Text>();

  const open = async (file: File): Promise<void> => {
    const [{ openHandOverFile }, { describeOpenFault }] = await Promise.all([
      import('../../storage/link/file.ts'),
      import('../../i18n/answer/sending.ts'),
    ]);
    const { snapshot, fault } = await openHandOverFile(file, await queries.ensureQueryData(TARIFFS_QUERY));
    setError(fault && describeOpenFault(fault, 'file'));
    if (!snapshot) return;
    receive(snapshot);
    go(thinkingOf(snapshot.inputs).length > 0 ? ROUTES.whatIf : ROUTES.result);
  };

  return (
    <div>
      <FilePicker
        look="link"
        label={PAGE.openFile}
        accept=".json,application/json"
        onPick={([file]) => void open(file).catch(() => setError(CONTROLS.notLoaded))}
      />
      {error && <Notice tone="error">{t(error)}</Notice>}
    </div>
  );
}
