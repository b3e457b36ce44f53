import type { ReactElement } from 'react';
import { NO_CODE, PROPOSAL } from '../../../i18n/handover/proposal.ts';
import type { Advice } from '../../../advice/advice.ts';
import { useT } from '../../state/language.tsx';
import { useOffer } from '../offer.ts';
import { QrCode } from '../QrCode.tsx';
import { useSettings } from '../settings.ts';
import styles from './proposal.module.css';

/** The QR code, or why there is none. */
export function Code({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { link = '', noCode } = useOffer(advice, useSettings().read('public-address'));
  if (noCode) return <p className={styles.noCode}>{t(NO_CODE[noCode])}</p>;
  return (
    <figure className={styles.code}>
      <QrCode link={link} label={t(PROPOSAL.scan)} />
      <figcaption>{t(PROPOSAL.scan)}</figcaption>
    </figure>
  );
}
