import { useQueryClient, type FetchQueryOptions } from '@tanstack/react-query';
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useState,
  type ComponentType,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import type { Advice } from '../../advice/advice.ts';
import { basisOf, disclaimer } from '../../i18n/advice/basis.ts';
import { APP_NAME } from '../../i18n/names.ts';
import { ANSWER, describeObstacle } from '../../i18n/answer/answer.ts';
import { wordFinding } from '../../i18n/advice/verdict.ts';
import type { Evaluation } from '../../advice/evaluate.ts';
import { useEvaluation, useT } from '../state/hooks.ts';
import { siteOperator } from '../state/site.ts';
import styles from './print.module.css';
import { useKeepsWhatIf } from './subject.ts';

type ProposalModule = { readonly default: ComponentType<{ readonly advice: Advice }> };

/** Printing cannot wait for a script as `lazy` does, so the proposal is fetched ahead, like data. */
export const proposalQuery = (whatIf: boolean): FetchQueryOptions<ProposalModule> => ({
  queryKey: ['proposal', whatIf],
  queryFn: () => (whatIf ? import('./proposal/WhatIfProposal.tsx') : import('./proposal/Proposal.tsx')),
  staleTime: Infinity,
  retry: false,
});

/** For when there is no result, or the proposal's script has not arrived. */
function Brief({ advice, obstacle }: Evaluation): ReactElement {
  const t = useT();
  const lead = advice?.verdict.lead;
  const lines =
    advice && lead
      ? [wordFinding(advice, lead).sentence, ...basisOf(advice), disclaimer(siteOperator())]
      : [ANSWER.nothingToPrint, obstacle && describeObstacle(obstacle)];
  return (
    <div className={styles.brief}>
      <h1>{t(APP_NAME)}</h1>
      {lines.map((line, at) => line && <p key={at}>{t(line)}</p>)}
    </div>
  );
}

/** Takes the page's place on paper. It renders only once printing starts, so typing never pays for it. */
export function PrintRoot(): ReactElement | null {
  const evaluation = useEvaluation();
  const { advice } = evaluation;
  const whatIf = useKeepsWhatIf();
  const queries = useQueryClient();
  const priced = advice !== undefined;
  useEffect(() => void (priced && queries.prefetchQuery(proposalQuery(whatIf))), [queries, priced, whatIf]);
  const [prints, setPrints] = useState(0);
  // Tablets lay the page out again after `afterprint`, so the sheet stays until the result changes.
  const [shown, setShown] = useState(evaluation);
  if (shown !== evaluation && prints > 0) setPrints(0);

  const prepare = useEffectEvent((): void =>
    flushSync(() => {
      setShown(evaluation);
      setPrints((count) => count + 1);
    }),
  );
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => prepare(), listening);
    // Some browsers' menus skip `beforeprint`.
    matchMedia('print').addEventListener('change', ({ matches }) => matches && prepare(), listening);
    return () => listening.abort();
  }, []);

  const printing = prints > 0;
  useLayoutEffect(() => void document.body.classList.toggle(styles.printing ?? '', printing), [printing]);

  if (!printing) return null;
  const Proposal = queries.getQueryData<ProposalModule>(proposalQuery(whatIf).queryKey)?.default;
  return (
    <div key={prints} className={styles.paper}>
      {advice && Proposal ? <Proposal advice={advice} /> : <Brief {...evaluation} />}
    </div>
  );
}
