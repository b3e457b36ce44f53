import type { ReactElement } from 'react';
import { supplierOf } from '../../catalog/files.ts';
import { CONTROLS, IN_LINE_APP } from '../../i18n/controls.ts';
import { describeRefusal, ENTERED, imported } from '../../i18n/entered/files.ts';
import { withSupplier } from '../../advice/inputs.ts';
import { MOST_IMPORT_BYTES, type ImportRefusal } from '../../entered/import-limits.ts';
import { Button } from '../controls/Button.tsx';
import { download, insideLine } from '../controls/download.ts';
import { FilePicker } from '../controls/FilePicker.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';
import type { Changes } from './changes.ts';

type Exchange = typeof import('../../entered/exchange.ts');

interface Props {
  readonly changes: Changes;
  /** An imported supplier becomes the chosen one. Not in a panel that a change of supplier would close. */
  readonly selects?: boolean;
}

export function TariffFiles({ changes: { store, tell }, selects }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const refuse = (refusal: ImportRefusal): void =>
    tell({ message: ENTERED.refused, errors: describeRefusal(refusal) });

  /** The YAML and zip libraries are large, and most people never need them. */
  const withExchange = (work: (exchange: Exchange) => void): void =>
    void import('../../entered/exchange.ts').then(work, () =>
      tell({ message: CONTROLS.notLoaded, errors: [] }),
    );

  const save = (): void =>
    withExchange(({ exportTariffs }) =>
      download(`tariffs-${shelf.today}.zip`, 'application/zip', exportTariffs(shelf.tariffs)),
    );

  const open = async (files: readonly File[]): Promise<void> => {
    if (files.reduce((total, { size }) => total + size, 0) > MOST_IMPORT_BYTES)
      return refuse({ code: 'too-large' });
    const picked: { name: string; bytes: Uint8Array }[] = [];
    for (const file of files) {
      const buffer = await file.arrayBuffer().catch(() => undefined);
      if (!buffer) return refuse({ code: 'damaged', file: file.name });
      picked.push({ name: file.name, bytes: new Uint8Array(buffer) });
    }
    withExchange(({ importTariffs }) => {
      const result = importTariffs(shelf, picked);
      if (result.refusal) return refuse(result.refusal);
      const { documents, tariffs } = result;
      const [supplier, another] = new Set(documents.map(supplierOf));
      const replaced = shelf.tariffs.filter((document) => !tariffs.includes(document)).length;
      store(tariffs, imported(documents.length, replaced), (inputs) =>
        selects && supplier && !another ? withSupplier(inputs, supplier) : inputs,
      );
    });
  };

  return (
    <div className={layout.tight}>
      <p className={layout.muted}>{t(ENTERED.filesHint)}</p>
      <div className={layout.row}>
        {shelf.tariffs.length > 0 && <Button onClick={save}>{t(ENTERED.export)}</Button>}
        <FilePicker
          label={ENTERED.import}
          accept=".zip,.yaml,.yml"
          multiple
          onPick={(files) => void open(files)}
        />
      </div>
      {insideLine() && <p>{t(IN_LINE_APP)}</p>}
    </div>
  );
}
