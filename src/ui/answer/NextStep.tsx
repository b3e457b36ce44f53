import { memo, useId, useRef, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { contactFor, monthToAdd, nextActionOf } from '../../advice/next.ts';
import { plansLacking } from '../../advice/verdict.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { cautionsOf, lackingPlans, nextStep } from '../../i18n/advice/next.ts';
import { addUsageFor, ANSWER, website } from '../../i18n/answer/answer.ts';
import { nextWithStaff } from '../../i18n/staff/next.ts';
import { present, sentences } from '../../i18n/text.ts';
import buttons from '../controls/Button.module.css';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useLanguage, useStaffName, useT, useTariffs } from '../state/hooks.ts';
import { monthFieldId, ROUTES } from '../state/route.ts';
import styles from './board.module.css';
import { Keep } from './Keep.tsx';

function AddMonth({ advice }: { readonly advice: Advice }): ReactElement | null {
  const t = useT();
  const month = nextActionOf(advice) === 'add-month' ? monthToAdd(advice) : undefined;
  if (!month) return null;
  return (
    <Link look="primary" to={ROUTES.months} focus={monthFieldId(month)}>
      {t(addUsageFor(month))}
    </Link>
  );
}

function Contact({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const language = useLanguage();
  const { name, phone, url, billsHome } = contactFor(advice);
  const { action, script } = nextStep(advice);
  return (
    <>
      <p>{t(sentences([action, script && billsHome && !phone && ANSWER.phoneOnSlip]))}</p>
      {nextActionOf(advice) === 'read-label' && (
        <Link look="plain" to={ROUTES.home}>
          {t(ANSWER.toEquipment)}
        </Link>
      )}
      <AddMonth advice={advice} />
      {script && (
        <figure className={styles.script}>
          <figcaption>{t(ANSWER.script)}</figcaption>
          {language === 'en' && <p>{script.en}</p>}
          <p lang="ja">{script.ja}</p>
        </figure>
      )}
      {phone && (
        <a
          className={script ? buttons.primary : buttons.plain}
          href={`tel:${phone.normalize('NFKC').replace(/[^\d+]/g, '')}`}
        >
          {t(name)} {phone}
        </a>
      )}
      {url && (
        <a
          className={script && !phone ? buttons.primary : buttons.plain}
          href={url}
          target="_blank"
          rel="noreferrer"
        >
          {t(website(name))}
        </a>
      )}
    </>
  );
}

export const NextStep = memo(function NextStep({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const staff = useStaffName();
  const titleId = useId();
  const body = useRef<HTMLDivElement>(null);
  const { supplier, verdict } = advice;
  const { lead } = verdict;
  const plan = lead.kind === 'unqualified' ? lead.held : lead.plan;
  // An outdated plan's warning is in the line under the chart, and a second-hand plan's is nowhere else on the board.
  const cautions = present([plan.edition.secondHand && plan.edition.warning, ...cautionsOf(advice)]);
  const bundled = useTariffs().bundled.catalog.suppliers.find(({ id }) => id === supplier.id);
  // Where the chart's own notice names the plans that we lack, it has this link.
  const lacksPlans =
    bundled &&
    !lackingPlans(advice) &&
    (bundled.plans.every(({ id, latest }) => id === GENERAL || latest.seller || latest.secondHand) ||
      plansLacking(advice).length > 0);
  return (
    <section className={styles.next} aria-labelledby={titleId}>
      {/* Under a long chart on a phone, this heading waits at the foot of the screen, and a tap goes to its card. */}
      <h2 id={titleId}>
        <button
          type="button"
          tabIndex={-1}
          onClick={() => body.current?.scrollIntoView({ block: 'nearest' })}
        >
          {t(ANSWER.next)}
        </button>
      </h2>
      <div ref={body} className={styles.nextBody}>
        {staff ? (
          <>
            <p>{t(nextWithStaff(advice, staff))}</p>
            <AddMonth advice={advice} />
          </>
        ) : (
          <Contact advice={advice} />
        )}
        {lacksPlans && (
          <Link look="plain" to={ROUTES.addPlan}>
            {t(ANSWER.addPlan)}
          </Link>
        )}
        <Keep />
        {plan.id !== GENERAL && (
          <Link to={ROUTES.plans + plan.id}>
            {t(lead.kind === 'switch' ? ANSWER.conditions : ANSWER.terms)}
          </Link>
        )}
        {cautions.length > 0 && (
          <ul className={layout.tight}>
            {cautions.map((text, at) => (
              <li key={at}>{t(text)}</li>
            ))}
          </ul>
        )}
      </div>
    </section>
  );
});
