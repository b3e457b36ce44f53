import { useMemo, type ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import {
  describeCause,
  findingsOf,
  openVisitLine,
  planLines,
  QUOTE,
  QUOTE_WORDS,
  quotedOn,
} from '../../i18n/staff/quote.ts';
import { SAVE } from '../../i18n/staff/save.ts';
import { areNotesTheirs, borrowedOf, type OpenVisit } from '../../storage/draft.ts';
import { evaluate } from '../../advice/evaluate.ts';
import { causesOf, whatIfOf, type Quote } from '../../storage/quote.ts';
import { quoteOf } from '../../storage/quoting.ts';
import { tariffsOf } from '../../storage/snapshot.ts';
import { sameAnswers, type Visit } from '../../storage/visit.ts';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useAppState, useInputs, useT, useTariffs, useToday } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { Focused } from '../controls/Focused.tsx';
import { NextCustomer } from './NextCustomer.tsx';
import { useVisit } from './queries.ts';
import styles from './visits.module.css';

function QuoteCard({ title, quote }: { readonly title: Text; readonly quote: Quote }): ReactElement {
  const t = useT();
  return (
    <section aria-label={t(title)} className={styles.quote}>
      <p>
        <strong>{t(title)}</strong>
      </p>
      {findingsOf(quote, quote.verdict.sentence).map((line, at) => (
        <p key={at}>{t(line)}</p>
      ))}
      <ul>
        {planLines(quote).map((line, index) => (
          <li key={index}>{t(line)}</li>
        ))}
      </ul>
    </section>
  );
}

/** The quote beside today's result for the inputs that were saved, so that typing does not move it. */
function ThenAndNow({ visit, quote }: { readonly visit: Visit; readonly quote: Quote }): ReactElement {
  const t = useT();
  const today = useToday();
  const { catalog, sound: tariffs } = useTariffs();
  const [now, asThen] = useMemo(() => {
    const { inputs } = visit;
    const fuel =
      inputs.fuel.kind === 'recorded' && !visit.tariffs.some((each) => 'printedAdjustment' in each)
        ? { kind: 'recorded' as const, month: quote.fuelMonth }
        : inputs.fuel;
    return [inputs, { ...inputs, fuel, from: quote.from }].map((each) => {
      const { advice } = evaluate(catalog, each, today);
      return (
        advice && { quote: quoteOf(QUOTE_WORDS, advice, each), tariffs: tariffsOf(tariffs, inputs.supplier) }
      );
    });
  }, [catalog, visit, quote, today, tariffs]);
  const causes = now ? causesOf({ quote, tariffs: visit.tariffs }, now, asThen?.quote) : [];
  const differs = !now || causes.length > 0;
  const quoted = <QuoteCard title={quotedOn(quote)} quote={quote} />;

  return (
    <>
      {differs && (
        <>
          <p>{t(now ? QUOTE.differs : QUOTE.unpriced)}</p>
          {now && (
            <ul>
              {causes.map((cause) => (
                <li key={cause}>{t(describeCause(cause, quote, now.quote))}</li>
              ))}
            </ul>
          )}
          <div className={styles.both}>
            {quoted}
            {now && <QuoteCard title={QUOTE.now} quote={now.quote} />}
          </div>
        </>
      )}
      <Disclosure summary={differs ? QUOTE.basis : QUOTE.details}>
        {!differs && quoted}
        <ul>
          {[...(whatIfOf(quote)?.basis ?? []), ...quote.basis].map((text, index) => (
            <li key={index}>{t(text)}</li>
          ))}
        </ul>
      </Disclosure>
    </>
  );
}

export function OpenVisitNotice({ open }: { readonly open: OpenVisit }): ReactElement | null {
  const t = useT();
  const inputs = useInputs();
  const tariffs = useAppState((state) => state.tariffs);
  const justOpened = useAppState((state) => state.justOpened);
  // Once a visit has been saved, the next household may be looking. Only one picked from the list is named.
  const theirs = useAppState(({ draft }) => areNotesTheirs(draft));
  const named = Boolean(open.reopened) && theirs;
  const { data: visit, isFetching } = useVisit(open.id);
  if (!visit) return null;

  const { planned, quote } = visit;
  const elsewhere = visit.revision !== open.revision;
  const edited = !elsewhere && !sameAnswers(visit.inputs, inputs);
  const unnamed = planned && theirs ? QUOTE.planned : edited ? QUOTE.edited : QUOTE.saved;
  const warning = elsewhere ? QUOTE.changedElsewhere : edited && (named ? QUOTE.edited : QUOTE.editedHint);
  // Answers given at the door are expected to differ from the office's, so a planned visit warns only once its usage may be another's.
  const remark = planned && theirs ? named && planned.remark : !isFetching && warning;
  return (
    <Focused when={Boolean(justOpened)}>
      <Notice>
        <div className={layout.spread}>
          <div>
            <strong>{t(named ? openVisitLine(visit) : unnamed)}</strong>
            {remark && <p>{t(remark)}</p>}
          </div>
          <div className={styles.actions}>
            {!planned && <Link to={ROUTES.save}>{t(edited ? SAVE.save : QUOTE.edit)}</Link>}
            <NextCustomer look="link" />
          </div>
        </div>
        {borrowedOf(tariffs, open.borrowed).length > 0 && <p>{t(QUOTE.borrowed)}</p>}
        {quote && <ThenAndNow visit={visit} quote={quote} />}
      </Notice>
    </Focused>
  );
}
