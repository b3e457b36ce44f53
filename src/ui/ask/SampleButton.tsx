import type { ReactElement } from 'react';
import { PAGE } from '../../i18n/page.ts';
import { keepBeforeSample } from '../../storage/sample.ts';
import { Button } from '../controls/Button.tsx';
import { useActions, useSnapshot } from '../state/desk.tsx';
import { useT } from '../state/language.tsx';
import { go, ROUTES } from '../state/route.ts';
import { useSample } from '../state/sample.ts';

export function SampleButton(): ReactElement {
  const t = useT();
  const { inputs } = useSnapshot();
  const { replace } = useActions();
  const { sample, shown } = useSample();
  const show = (): void => {
    if (!shown) keepBeforeSample(inputs);
    if (shown !== 'whole') replace(sample);
    go(ROUTES.result);
  };
  return <Button onClick={show}>{t(PAGE.sample)}</Button>;
}
