import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { nextWithStaff } from '../../i18n/staff/next.ts';
import { useT } from '../state/language.tsx';

interface Props {
  readonly advice: Advice;
  readonly staff: string;
}

export default function StaffStep({ advice, staff }: Props): ReactElement {
  const t = useT();
  return <p>{t(nextWithStaff(advice, staff))}</p>;
}
