import type { ReactElement } from 'react';
import { Outcomes } from './Outcomes.tsx';

/** The sales office's screens, which a tablet at the door need not load. */
export default function OfficeScreens(): ReactElement {
  return <Outcomes />;
}
