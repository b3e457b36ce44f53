import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { useT } from '../../state/hooks.ts';
import { useHandover } from '../handover.ts';
import { QrCode } from '../QrCode.tsx';
import styles from './proposal.module.css';

export function Code({ advice }: { readonly advice: Advice }): ReactElement | null {
  const t = useT();
  const { link = '', noCode } = useHandover(advice);
  if (noCode) return null;
  return (
    <figure className={styles.code}>
      <QrCode link={link} label={t(PROPOSAL.scan)} />
      <figcaption>{t(PROPOSAL.scan)}</figcaption>
    </figure>
  );
}
