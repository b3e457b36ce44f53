import { lazy, memo, type ReactElement } from 'react';
import { USAGE_FORM } from '../../i18n/form.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import { FilePicker } from '../controls/FilePicker.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/language.tsx';
import { OccupancyFields } from './OccupancyFields.tsx';

const SlipFields = lazy(() => import('./SlipFields.tsx'));

interface Props {
  readonly peopleGiven: boolean;
  readonly onFile: (file: File) => void;
}

/** The ways to give usage besides the twelve fields. */
export const OtherWays = memo(function OtherWays({ peopleGiven, onFile }: Props): ReactElement {
  const t = useT();
  return (
    <Disclosures>
      <Disclosure summary={USAGE_FORM.slip}>
        <SlipFields />
      </Disclosure>
      <Disclosure summary={USAGE_FORM.nothing} initiallyOpen={peopleGiven}>
        <OccupancyFields />
      </Disclosure>
      <Disclosure summary={USAGE_FORM.file}>
        <p className={layout.muted}>{t(USAGE_FORM.fileHint)}</p>
        <div className={layout.row}>
          <FilePicker
            label={USAGE_FORM.pickFile}
            accept=".csv,.tsv,.txt,.xlsx,text/*"
            onPick={([file]) => onFile(file)}
          />
        </div>
      </Disclosure>
    </Disclosures>
  );
});
