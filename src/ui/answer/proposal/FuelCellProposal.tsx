import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { fuelCellOf } from '../../../advice/fuel-cell/answers.ts';
import { evaluateFuelCell } from '../../../advice/fuel-cell/evaluate.ts';
import { rounded } from '../../../advice/fuel-cell/rounded.ts';
import type { Weighing } from '../../../advice/fuel-cell/weigh.ts';
import {
  describeHindrance,
  fuelCellAssumptions,
  fuelCellBasis,
  fuelCellNotes,
  planSentence,
} from '../../../i18n/advice/fuel-cell.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { enteredRows, fuelCellNext } from '../../../i18n/fuel-cell/proposal.ts';
import { RESULT } from '../../../i18n/fuel-cell/screen.ts';
import { fuelCellVerdict } from '../../../i18n/fuel-cell/verdict.ts';
import { contactOf } from '../../../i18n/names.ts';
import { askStaff } from '../../../i18n/staff/next.ts';
import { join, labelled, sentences } from '../../../i18n/text.ts';
import { CostChart } from '../../charts/CostChart.tsx';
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
  const { intro, amounts, details, findings } = fuelCellVerdict(weighing);
  const { supplier } = weighing.today;
  const contact = join([supplier.phone, supplier.url], ' ');
  const staff = useStaffName();
  const next = staff
    ? sentences([fuelCellNext(weighing), askStaff(staff)])
    : join([fuelCellNext(weighing), contact.ja && labelled(contactOf(supplier), contact)], ' ');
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
      {[...details, ...fuelCellAssumptions(weighing)].map((line, at) => (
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
  const shown = rounded(weighing);
  return (
    <>
      <div className={styles.columns}>
        <section>
          <h2>{t(RESULT.costs)}</h2>
          <CostChart shown={shown} />
        </section>
        <section>
          <h2>{t(RESULT.split)}</h2>
          <SplitList shown={shown} planLeftOut={weighing.planLeftOut} />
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
        {weighing.payback && (
          <section className={styles.chart}>
            <h2>{t(RESULT.payback)}</h2>
            <PaybackChart payback={weighing.payback} />
          </section>
        )}
      </div>
    </>
  );
}

/** While a question is open or a figure in doubt, the sheet says so, and gives no amount that rests on it. */
export default function FuelCellProposal({ advice }: { readonly advice: Advice }): ReactElement {
  const { weighing, hindrances } = evaluateFuelCell(advice, fuelCellOf(useInputs()));
  return (
    <Sheet advice={advice} title={RESULT.proposal} basis={weighing ? fuelCellBasis(weighing) : []}>
      {weighing && <Verdict weighing={weighing} />}
      {weighing && <Figures weighing={weighing} />}
      <Points
        title={PROPOSAL.cautions}
        points={[...hindrances.map(describeHindrance), ...(weighing ? fuelCellNotes(weighing) : [])]}
      />
    </Sheet>
  );
}
