import { useRef, useState, type ReactElement } from 'react';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { Screen } from '../controls/Screen.tsx';
import { IN_LINE_APP } from '../../i18n/controls.ts';
import { HANDOVER } from '../../i18n/answer/sending.ts';
import { APP_NAME } from '../../i18n/names.ts';
import type { Text } from '../../i18n/text.ts';
import type { Advice } from '../../advice/advice.ts';
import type { Handover } from '../../storage/link/address.ts';
import { handOverFile } from '../../storage/link/file.ts';
import { Button } from '../controls/Button.tsx';
import { download, insideLine } from '../controls/download.ts';
import fields from '../controls/Field.module.css';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { WhoseNotes } from '../controls/WhoseNotes.tsx';
import { useStaffMode, useT } from '../state/hooks.ts';
import styles from './send.module.css';
import { useHandover } from './handover.ts';
import { QrCode } from './QrCode.tsx';
import { ROUTES } from '../state/route.ts';
import { useKeepsWhatIf } from './subject.ts';

function cautionOf({ link, noCode, reach }: Handover): Text | undefined {
  if (noCode === 'too-large') return link ? HANDOVER.tooLargeForCode : HANDOVER.tooLargeForLink;
  return reach === 'public' ? undefined : HANDOVER[reach];
}

function Ways({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const handover = useHandover(advice);
  const staff = useStaffMode();
  const { link, noCode, snapshot } = handover;
  const caution = cautionOf(handover);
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
    setOutcome(insideLine() ? IN_LINE_APP : HANDOVER.saved);
  };

  return (
    <>
      {caution && (
        <Notice tone="caution" announce>
          {t(caution)} {staff && handover.reach !== 'public' && t(HANDOVER.setAddress)}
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
    </>
  );
}

/** A link carries usage and quotes, so staff first say whose they are if the last household's may be among them. */
export default function Send({ advice }: { readonly advice: Advice }): ReactElement {
  const whatIf = useKeepsWhatIf();
  const ways = <Ways advice={advice} />;
  return (
    <Screen title={ANSWER.send} back={whatIf ? ROUTES.whatIf : ROUTES.result}>
      {useStaffMode() ? <WhoseNotes>{ways}</WhoseNotes> : ways}
    </Screen>
  );
}
