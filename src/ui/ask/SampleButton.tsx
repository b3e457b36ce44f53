import type { ReactElement } from 'react';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';

export function SampleButton({ look }: { readonly look?: 'primary' }): ReactElement {
  return (
    <Button look={look} onClick={() => go(ROUTES.sample)}>
      {useT()(PAGE.sample)}
    </Button>
  );
}
