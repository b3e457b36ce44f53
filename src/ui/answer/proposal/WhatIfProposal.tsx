import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { answersOf } from '../../../advice/what-if/answers.ts';
import { evaluateWhatIf } from '../../../advice/what-if/evaluate.ts';
import type { Weighing } from '../../../advice/what-if/weigh.ts';
import { expiryWarning } from '../../../i18n/advice/basis.ts';
import { whatIfAssumptions } from '../../../i18n/what-if/assumptions.ts';
import { whatIfBasis } from '../../../i18n/what-if/basis.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { describeHindrance } from '../../../i18n/what-if/hindrances.ts';
import { openToday, planSentence, whatIfNotes } from '../../../i18n/what-if/plans.ts';
import { enteredRows, whatIfNext } from '../../../i18n/what-if/proposal.ts';
import { RESULT } from '../../../i18n/what-if/screen.ts';
import { whatIfVerdict } from '../../../i18n/what-if/verdict.ts';
import { contactOf } from '../../../i18n/names.ts';
import { askStaff } from '../../../i18n/staff/next.ts';
import { join, labelled, present, sentences } from '../../../i18n/text.ts';
import { CostChart } from '../../charts/CostChart.tsx';
import { MonthlyBills } from '../../charts/MonthlyBills.tsx';
import { PaybackChart } from '../../charts/PaybackChart.tsx';
import { SplitList } from '../../charts/SplitList.tsx';
import layout from '../../controls/layout.module.css';
import { useInputs, useStaffName, useT } from '../../state/hooks.ts';
import styles from './proposal.module.css';
import { Points, Sheet } from './Sheet.tsx';

interface Props {
  readonly weighing: Weighing;
}

function Verdict({ weighing }: Props): ReactElement {
  const t = useT();
  const { intro, amounts, lacking, details, findings } = whatIfVerdict(weighing);
  const { supplier } = weighing.today;
  const contact = join([supplier.phone, supplier.url], ' ');
  const staff = useStaffName();
  const next = staff
    ? sentences([whatIfNext(weighing), askStaff(staff)])
    : join([whatIfNext(weighing), contact.ja && labelled(contactOf(supplier), contact)], ' ');
  return (
    <section className={styles.verdict}>
      <p className={styles.sentence}>
        {t(intro)}{' '}
        {amounts.map(({ when, before, size, after, tone }, index) => (
          <span key={index}>
            {when && t(when)} {t(before)}{' '}
            <strong className={tone === 'loss' ? layout.bad : undefined}>{t(size)}</strong> {t(after)}
          </span>
        ))}
      </p>
      {present([
        expiryWarning(weighing.today),
        ...lacking,
        ...details,
        openToday(weighing),
        ...whatIfAssumptions(weighing),
      ]).map((line, at) => (
        <p key={at}>{t(line)}</p>
      ))}
      {findings.map(({ text }, at) => (
        <p key={at} className={styles.payback}>
          {t(text)}
        </p>
      ))}
      <p>{t(planSentence(weighing))}</p>
      <p>
        <strong>{t(RESULT.next)}</strong>
        {t(next)}
      </p>
    </section>
  );
}

function Figures({ weighing }: Props): ReactElement {
  const t = useT();
  const { payback, cell } = weighing;
  return (
    <>
      <div className={styles.columns}>
        <section>
          <h2>{t(RESULT.costs)}</h2>
          <CostChart weighing={weighing} />
        </section>
        <section>
          <h2>{t(RESULT.split)}</h2>
          <SplitList weighing={weighing} />
        </section>
      </div>
      <div className={styles.columns}>
        <section>
          <h2>{t(RESULT.figures)}</h2>
          <dl className={styles.home}>
            {enteredRows(weighing).map(([name, value], at) => (
              <div key={at}>
                <dt>{t(name)}</dt>
                <dd>{t(value)}</dd>
              </div>
            ))}
          </dl>
        </section>
        <section className={styles.chart}>
          <h2>{t(payback && cell ? RESULT.payback : RESULT.byMonth)}</h2>
          {payback && cell ? <PaybackChart payback={payback} /> : <MonthlyBills weighing={weighing} />}
        </section>
      </div>
    </>
  );
}

/** While a question is open or a figure in doubt, the sheet says so, and gives no amount that rests on it. */
export default function WhatIfProposal({ advice }: { readonly advice: Advice }): ReactElement {
  const answers = answersOf(useInputs());
  const { weighing, hindrances } = evaluateWhatIf(advice, answers);
  const title = answers.choices.some((choice) => choice !== 'fuel-cell')
    ? RESULT.changeProposal
    : RESULT.proposal;
  return (
    <Sheet advice={advice} title={title} basis={weighing ? whatIfBasis(weighing) : []}>
      {weighing && <Verdict weighing={weighing} />}
      {weighing && <Figures weighing={weighing} />}
      <Points
        title={PROPOSAL.cautions}
        points={[...hindrances.map(describeHindrance), ...(weighing ? whatIfNotes(weighing) : [])]}
      />
    </Sheet>
  );
}
