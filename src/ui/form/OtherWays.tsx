import { lazy, memo, type ReactElement } from 'react';
import { USAGE_FORM } from '../../i18n/form.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import { FilePicker } from '../controls/FilePicker.tsx';
import layout from '../controls/layout.module.css';
import { useImport } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { OccupancyFields } from './OccupancyFields.tsx';

const PasteBox = lazy(() => import('./PasteBox.tsx'));
const SlipFields = lazy(() => import('./SlipFields.tsx'));

interface Props {
  readonly peopleGiven: boolean;
  /** The slip's fields were the last to be typed in, and are still open. */
  readonly onSlip: boolean;
  readonly setOnSlip: (onSlip: boolean) => void;
}

/** The ways to give usage besides the twelve fields. */
export const OtherWays = memo(function OtherWays({ peopleGiven, onSlip, setOnSlip }: Props): ReactElement {
  const t = useT();
  const open = useImport();
  return (
    <Disclosures>
      <Disclosure summary={USAGE_FORM.slip} onClose={() => setOnSlip(false)}>
        <SlipFields asksHere={onSlip} onType={() => setOnSlip(true)} />
      </Disclosure>
      <Disclosure summary={USAGE_FORM.paste}>
        <PasteBox />
      </Disclosure>
      <Disclosure summary={USAGE_FORM.nothing} initiallyOpen={peopleGiven}>
        <OccupancyFields />
      </Disclosure>
      <Disclosure summary={USAGE_FORM.file}>
        <p className={layout.muted}>{t(USAGE_FORM.fileHint)}</p>
        <div className={layout.row}>
          <FilePicker
            label={USAGE_FORM.pickFile}
            accept=".csv,.tsv,.txt,.xlsx,.ods,text/*"
            onPick={([file]) => open(file)}
          />
        </div>
      </Disclosure>
    </Disclosures>
  );
});
