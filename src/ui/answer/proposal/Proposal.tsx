import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { factsToAsk } from '../../../advice/facts.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { basisOf } from '../../../i18n/advice/basis.ts';
import { proposalCautions } from '../../../i18n/answer/cautions.ts';
import { homeRows, PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { FUEL_CELL_LINKS } from '../../../i18n/fuel-cell/links.ts';
import { useSnapshot } from '../../state/desk.tsx';
import { useT } from '../../state/language.tsx';
import { Conditions } from './Conditions.tsx';
import { AnnualBars, Months } from './Figures.tsx';
import styles from './proposal.module.css';
import { Points, Sheet } from './Sheet.tsx';
import { Verdict } from './Verdict.tsx';

interface Props {
  readonly advice: Advice;
}

function Home({ advice }: Props): ReactElement {
  const t = useT();
  const { inputs } = useSnapshot();
  return (
    <section>
      <h2>{t(PROPOSAL.home)}</h2>
      <dl className={styles.home}>
        {homeRows(advice, inputs, factsToAsk(advice)).map(([question, answer]) => (
          <div key={question.en}>
            <dt>{t(question)}</dt>
            <dd>{t(answer)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export default function Proposal({ advice }: Props): ReactElement {
  const { lead } = advice.verdict;
  const plan = lead.kind === 'unqualified' ? lead.held : lead.plan;
  const featured = plan.id === GENERAL ? undefined : plan;
  const owner =
    lead.kind === 'switch' && advice.home.generator === 'fuel-cell' ? [FUEL_CELL_LINKS.notItsWorth] : [];
  return (
    <Sheet advice={advice} title={PROPOSAL.title} basis={basisOf(advice)}>
      <Verdict advice={advice} />
      <div className={styles.columns}>
        <div className={styles.column}>
          <AnnualBars advice={advice} />
          <Home advice={advice} />
        </div>
        <Months advice={advice} />
      </div>
      {featured && <Conditions plan={featured} />}
      <Points title={PROPOSAL.cautions} points={[...owner, ...proposalCautions(advice, featured)]} />
    </Sheet>
  );
}
