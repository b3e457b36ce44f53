import { memo, type ReactElement } from 'react';
import { factsToAsk } from '../../advice/equipment.ts';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import { STEPS } from '../../i18n/ask/steps.ts';
import { usageOfMonth, yearlyUsage } from '../../i18n/ask/summary.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { list, type Text } from '../../i18n/text.ts';
import type { UsageYear } from '../../usage/estimate.ts';
import { UsageChart } from '../charts/lazy.ts';
import { Plot } from '../charts/Plot.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Select } from '../controls/Select.tsx';
import { useActions, useEvaluation, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useAfterTyping } from '../state/settled.ts';
import { useListing } from '../state/site.ts';
import styles from './ask.module.css';
import { EquipmentTiles } from './EquipmentTiles.tsx';
import { PresentContract } from './HomeStep.tsx';
import { Question } from './Question.tsx';
import { usageRoute } from './Summaries.tsx';

interface HeadProps {
  readonly title: Text;
  readonly figure?: Text;
  /** The step at which it is answered in full. */
  readonly to: string;
}

function Head({ title, figure, to }: HeadProps): ReactElement {
  const t = useT();
  return (
    <div className={styles.liveHead}>
      <h3>{t(title)}</h3>
      {figure && <span>{t(figure)}</span>}
      <Link to={to}>
        <span className={layout.hidden}>{t(title)} </span>
        {t(STEPS.change)}
      </Link>
    </div>
  );
}

const Usage = memo(function Usage({ usage }: { readonly usage: UsageYear }): ReactElement {
  const t = useT();
  return (
    <Plot
      className={styles.usagePlot}
      description={t(list(CALENDAR_MONTHS.map((month) => usageOfMonth(usage, month))))}
      failed={null}
    >
      {(size) => <UsageChart {...size} title={t(STEPS.usageChart)} usage={usage} />}
    </Plot>
  );
});

/** The household's answers as controls beside the board, which follows each change. */
export function LiveAnswers(): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { chooseSupplier } = useActions();
  const { customer, usage } = useEvaluation();
  const drawn = useAfterTyping(usage);
  const suppliers = useListing().map(({ id, name }) => ({ value: id, label: name }));
  return (
    <section className={styles.live} aria-label={t(STEPS.answers)}>
      <h2 className={layout.hidden}>{t(STEPS.answers)}</h2>
      <div className={layout.tight}>
        {suppliers.length > 1 && (
          <Select
            label={STEPS.supplier}
            options={inputs.supplier ? suppliers : [{ value: '', label: CONTROLS.unanswered }, ...suppliers]}
            value={inputs.supplier}
            onChange={chooseSupplier}
          />
        )}
        <div>
          <Head title={STEPS.usage} figure={usage && yearlyUsage(usage)} to={usageRoute(inputs)} />
          {drawn && <Usage usage={drawn} />}
        </div>
      </div>
      <div className={layout.tight}>
        <Head title={STEPS.equipment} to={ROUTES.home} />
        <EquipmentTiles inline />
      </div>
      <div className={styles.liveLists}>
        {customer && factsToAsk(customer).map((fact) => <Question key={fact} fact={fact} inline />)}
        <PresentContract inline />
      </div>
    </section>
  );
}
