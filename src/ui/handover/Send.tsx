import { useRef, useState, type ReactElement } from 'react';
import { HANDOVER } from '../../i18n/handover/sending.ts';
import { APP_NAME } from '../../i18n/names.ts';
import type { Text } from '../../i18n/text.ts';
import type { Advice } from '../../advice/advice.ts';
import { LONGEST_ADDRESS, reachOf, readAddress, type Offer } from '../../storage/link/address.ts';
import { handOverFile } from '../../storage/link/file.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import { download } from '../controls/download.ts';
import fields from '../controls/Field.module.css';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useSettled } from '../state/settled.ts';
import styles from './handover.module.css';
import { useOffer } from './offer.ts';
import { QrCode } from './QrCode.tsx';
import { SettingField } from './SettingField.tsx';
import { useSettings } from './settings.ts';

/** A half-typed address is neither scolded nor drawn. */
const PAUSE_MS = 600;

function cautionOf({ link, noCode, reach }: Offer): Text | undefined {
  if (noCode === 'too-large') return link ? HANDOVER.tooLargeForCode : HANDOVER.tooLargeForLink;
  return reach === 'public' ? undefined : HANDOVER[reach];
}

function addressError(typed: string): Text | undefined {
  if (!typed.trim()) return undefined;
  const address = readAddress(typed);
  if (!address) return HANDOVER.badAddress;
  return reachOf(address) === 'device' ? HANDOVER.loopbackAddress : undefined;
}

function Ways({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { read } = useSettings();
  const [typed, setTyped] = useState(() => read('public-address'));
  const address = useSettled(typed, PAUSE_MS);
  const offer = useOffer(advice, address);
  const { link, noCode, snapshot } = offer;
  const caution = cautionOf(offer);
  const [outcome, setOutcome] = useState<Text>();
  const linkField = useRef<HTMLInputElement>(null);

  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(HANDOVER.copied);
    } catch {
      linkField.current?.focus();
      setOutcome(HANDOVER.notCopied);
    }
  };
  const share = (url: string): void =>
    void navigator
      .share({ title: t(APP_NAME), url })
      .catch(({ name }: Error) => (name === 'AbortError' ? undefined : copy(url)));
  const save = (): void => {
    download(`gas-kurabe-${advice.today}.json`, 'application/json', handOverFile(snapshot));
    setOutcome(HANDOVER.saved);
  };

  return (
    <>
      {caution && (
        <Notice tone="caution" announce>
          {t(caution)}
        </Notice>
      )}
      {link && !noCode && (
        <figure className={styles.code}>
          <QrCode link={link} label={t(HANDOVER.code)} />
          <figcaption>{t(HANDOVER.scan)}</figcaption>
        </figure>
      )}
      <div className={layout.tight}>
        {link && (
          <input
            ref={linkField}
            readOnly
            value={link}
            aria-label={t(HANDOVER.link)}
            className={fields.control}
            onFocus={({ target }) => target.select()}
          />
        )}
        <div className={layout.row}>
          {link && <Button onClick={() => void copy(link)}>{t(HANDOVER.copy)}</Button>}
          {link && 'share' in navigator && <Button onClick={() => share(link)}>{t(HANDOVER.share)}</Button>}
          <Button look={link ? 'plain' : 'primary'} onClick={save}>
            {t(HANDOVER.saveFile)}
          </Button>
        </div>
        <div role="status">{outcome && <Notice>{t(outcome)}</Notice>}</div>
        <p className={layout.muted}>{t(HANDOVER.contents)}</p>
      </div>
      <Disclosures>
        <Disclosure summary={HANDOVER.setAddress} initiallyOpen={Boolean(addressError(address))}>
          <SettingField
            name="public-address"
            label={HANDOVER.address}
            hint={HANDOVER.addressHint}
            error={addressError(address)}
            maxLength={LONGEST_ADDRESS}
            onChange={setTyped}
          />
        </Disclosure>
      </Disclosures>
    </>
  );
}

export default function Send(): ReactElement | undefined {
  const { advice } = useEvaluation();
  return advice && <Ways advice={advice} />;
}
