import { memo, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { nextActionOf } from '../../advice/next.ts';
import { editionsFor } from '../../entered/entered.ts';
import { ANSWER, editEntered } from '../../i18n/answer/answer.ts';
import { helpfulMonth } from '../../i18n/answer/board.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { WHAT_IF_LINKS } from '../../i18n/what-if/links.ts';
import { mostHelpfulMonth } from '../../usage/estimate.ts';
import { Link, LinkList } from '../controls/Link.tsx';
import { SlipCheckLine } from '../controls/SlipCheckLine.tsx';
import { useT, useTariffs } from '../state/hooks.ts';
import { monthFieldId, ROUTES } from '../state/route.ts';
import { editAddress } from '../state/shelf.ts';
import styles from './board.module.css';
import { WhatIfLink } from './WhatIfLink.tsx';

/** What stands under the tabs: how to make the answer surer, and the ways to its details. */
export const More = memo(function More({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  // The next step and the headline ask for these themselves when the verdict hangs on them.
  const month = nextActionOf(advice) !== 'add-month' && mostHelpfulMonth(advice.usage);
  const own = editionsFor(useTariffs().sound, advice.supplier.id);
  const links = [
    ...new Map(own.map((each) => [editAddress(ROUTES.correct, each), editEntered(each.name)])),
    ...(own.length > 0 ? [[ROUTES.addPlan, ANSWER.addAnother] as const] : []),
    [ROUTES.whatIf, WHAT_IF_LINKS.whatIf] as const,
    [ROUTES.check, DETAILS.bill] as const,
    [ROUTES.sources, ANSWER.sources] as const,
  ];
  return (
    <div className={styles.more}>
      {month && (
        <Link look="plain" to={ROUTES.months} focus={monthFieldId(month)}>
          {t(helpfulMonth(month))}
        </Link>
      )}
      {!advice.billedAs && <SlipCheckLine />}
      <WhatIfLink advice={advice} />
      <nav className={styles.links} aria-label={t(ANSWER.details)}>
        <LinkList links={links} />
      </nav>
    </div>
  );
});
