import { memo, useId, useRef, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { nextActionOf } from '../../advice/next.ts';
import { plansLacking } from '../../advice/verdict.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { cautionsOf, nextStep } from '../../i18n/advice/next.ts';
import { ANSWER, website } from '../../i18n/answer/answer.ts';
import { contactOf } from '../../i18n/names.ts';
import { nextWithStaff } from '../../i18n/staff/next.ts';
import { sentences } from '../../i18n/text.ts';
import buttons from '../controls/Button.module.css';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useLanguage, useStaffName, useT, useTariffs } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import styles from './board.module.css';
import { Keep } from './Keep.tsx';

function Contact({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const language = useLanguage();
  const { supplier } = advice;
  const { action, script } = nextStep(advice);
  return (
    <>
      <p>{t(sentences([action, script && !supplier.phone && ANSWER.phoneOnSlip]))}</p>
      {nextActionOf(advice) === 'read-label' && (
        <Link look="plain" to={ROUTES.home}>
          {t(ANSWER.toEquipment)}
        </Link>
      )}
      {script && (
        <figure className={styles.script}>
          <figcaption>{t(ANSWER.script)}</figcaption>
          {language === 'en' && <p>{script.en}</p>}
          <p lang="ja">{script.ja}</p>
        </figure>
      )}
      {supplier.phone && (
        <a
          className={script ? buttons.primary : buttons.plain}
          href={`tel:${supplier.phone.normalize('NFKC').replace(/[^\d+]/g, '')}`}
        >
          {t(contactOf(supplier))} {supplier.phone}
        </a>
      )}
      {supplier.url && (
        <a
          className={script && !supplier.phone ? buttons.primary : buttons.plain}
          href={supplier.url}
          target="_blank"
          rel="noreferrer"
        >
          {t(website(contactOf(supplier)))}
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
  const cautions = cautionsOf(advice);
  const bundled = useTariffs().bundled.catalog.suppliers.find(({ id }) => id === supplier.id);
  const lacksPlans = bundled && (bundled.plans.length === 1 || plansLacking(advice).length > 0);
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
        {staff ? <p>{t(nextWithStaff(advice, staff))}</p> : <Contact advice={advice} />}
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
