import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { boardOf } from '../../../advice/board.ts';
import { factsToAsk } from '../../../advice/equipment.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { basisOf } from '../../../i18n/advice/basis.ts';
import { proposalCautions } from '../../../i18n/answer/cautions.ts';
import { homeRows, PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { WHAT_IF_LINKS } from '../../../i18n/what-if/links.ts';
import { useInputs, useT } from '../../state/hooks.ts';
import { Conditions } from './Conditions.tsx';
import { Months, Year } from './Figures.tsx';
import styles from './proposal.module.css';
import { Points, Sheet } from './Sheet.tsx';
import { Next, Verdict } from './Verdict.tsx';

interface Props {
  readonly advice: Advice;
}

function Home({ advice }: Props): ReactElement {
  const t = useT();
  const inputs = useInputs();
  return (
    <section>
      <h2>{t(PROPOSAL.home)}</h2>
      <dl className={styles.home}>
        {homeRows(advice, inputs, factsToAsk(advice)).map(([question, answer], at) => (
          <div key={at}>
            <dt>{t(question)}</dt>
            <dd>{t(answer)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export default function Proposal({ advice }: Props): ReactElement {
  const board = boardOf(advice);
  const { lead } = advice.verdict;
  const plan = lead.kind === 'unqualified' ? lead.held : lead.plan;
  const featured = plan.id === GENERAL ? undefined : plan;
  const owner =
    lead.kind === 'switch' && advice.home.generator === 'fuel-cell' ? [WHAT_IF_LINKS.notItsWorth] : [];
  return (
    <Sheet advice={advice} title={PROPOSAL.title} basis={basisOf(advice)}>
      <Verdict advice={advice} board={board} />
      <Year advice={advice} board={board} />
      <Months advice={advice} board={board} />
      <Next advice={advice} />
      <div className={styles.columns}>
        <Home advice={advice} />
        {featured && <Conditions plan={featured} />}
      </div>
      <Points title={PROPOSAL.cautions} points={[...owner, ...proposalCautions(advice, featured)]} />
    </Sheet>
  );
}
