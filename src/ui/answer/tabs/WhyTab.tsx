import { memo, useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import type { Bar } from '../../../advice/board.ts';
import { pairOf } from '../../../advice/rounding.ts';
import { fuelSwingsOf } from '../../../advice/why.ts';
import { sharedSeasons, stretches, type SharedSeason } from '../../../engine/break-even.ts';
import { gradeOfSaving } from '../../../engine/comparison.ts';
import { sum } from '../../../engine/decimal.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { costsIf } from '../../../engine/what-if.ts';
import { hasRoughPrices } from '../../../engine/year.ts';
import { estimateBasis, formulaWarning } from '../../../i18n/advice/basis.ts';
import { about, savingOrLoss } from '../../../i18n/advice/savings.ts';
import { BOARD } from '../../../i18n/answer/board.ts';
import {
  breakEvenWords,
  fuelSwing,
  seasonTitle,
  usageChange,
  WHY,
  whyWords,
} from '../../../i18n/answer/why.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { labelled, present } from '../../../i18n/text.ts';
import { BreakEvenChart } from '../../charts/BreakEvenChart.tsx';
import { colourOf, GENERAL_COLOUR } from '../../charts/colours.ts';
import { Key, type Series } from '../../charts/Key.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { Choices } from '../../controls/Choices.tsx';
import { Facts } from '../../controls/Facts.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useForm, useT } from '../../state/hooks.ts';
import { PriceTables, type SeasonProps } from './PriceTables.tsx';
import styles from './tabs.module.css';
import type { TabProps } from './Tabs.tsx';

const BreakEven = memo(function BreakEven({
  bar,
  season,
  estimated,
}: SeasonProps & { readonly estimated: boolean }): ReactElement {
  const t = useT();
  const { cost, edition } = bar.plan;
  const discount = cost.discount?.id;
  const found = useMemo(
    () => stretches(season.plan, season.general, discount),
    [season.plan, season.general, discount],
  );
  const compared = bar.key !== GENERAL;
  const colour = colourOf(bar);
  const said = breakEvenWords(found, estimated || season.bills.some(hasRoughPrices));
  const series = present<Series>([
    { name: shortNameOf(edition), mark: 'line', colour },
    compared && { name: BOARD.general, mark: 'dashes', colour: GENERAL_COLOUR },
    { name: WHY.yourMonths, mark: 'dot', colour },
    found.some(({ plan }) => plan === 'dearer') && { name: WHY.dearer, mark: 'band', colour: 'var(--bad)' },
  ]);
  return (
    <div>
      <h3>{t(WHY.chart)}</h3>
      {compared && <p>{t(season.bills.length < 12 ? labelled(seasonTitle(season), said) : said)}</p>}
      <Plot className={styles.lines}>
        {(size) => <BreakEvenChart {...size} bar={bar} season={season} stretches={found} />}
      </Plot>
      <Key series={series} />
    </div>
  );
});

/** The saving at the cheapest and the dearest fuel on record, where fuel prices move it at all. */
const FuelSwings = memo(function FuelSwings({
  advice,
  bar,
}: {
  readonly advice: Advice;
  readonly bar: Bar;
}): ReactElement | null {
  const t = useT();
  const swings = fuelSwingsOf(advice, bar.plan);
  // A cap or a formula of its own may still move it beyond the prices on record, and the tab warns of that.
  if (swings.length === 0)
    return formulaWarning(advice, bar.plan) ? null : <p className={layout.muted}>{t(WHY.steady)}</p>;
  return (
    <div className={layout.tight}>
      <h3>{t(WHY.fuel)}</h3>
      <Facts
        rows={swings.map((swing) => ({
          label: fuelSwing(swing),
          value: savingOrLoss({ yen: swing.saving, estimated: bar.guide }),
        }))}
      />
    </div>
  );
});

/** なぜ安い: the two price tables, the bill against usage, and what other usage or fuel prices would do. */
export default function WhyTab({ advice, bar }: TabProps): ReactElement {
  const t = useT();
  const { catalog, comparison } = advice;
  const { plan } = bar;
  const compared = bar.key !== GENERAL;
  const [named, setSeason] = useForm('season', '');
  const [usagePercent, setUsagePercent] = useForm('usage-percent', 0);
  const moved = useMemo(
    () => costsIf(catalog, comparison, plan, { usagePercent }),
    [catalog, comparison, plan, usagePercent],
  );

  const nameOf = (season: SharedSeason): string => String(season.plan.calendarMonth);
  const seasons = sharedSeasons(plan.cost.bills, comparison.year.general);
  const at = Math.max(0, seasons.map(nameOf).indexOf(named));
  const season = seasons[at];
  // The slider moves the dots, but it does not wait for the chart.
  const dotted = useDeferredValue(
    useMemo(() => sharedSeasons(moved.cost.bills, comparison.year.general)[at], [moved, comparison, at]),
  );

  const { before, after, saving } = pairOf(moved.general.annual, moved.cost.annual, bar.guide);
  const warnings = present([
    plan.edition.reference && plan.edition.warning,
    formulaWarning(advice, plan),
    estimateBasis(advice, plan),
  ]);
  return (
    <>
      {seasons.length > 1 && season && (
        <Choices
          label={WHY.season}
          options={seasons.map((each) => ({ value: nameOf(each), label: seasonTitle(each) }))}
          value={nameOf(season)}
          onChange={setSeason}
        />
      )}
      {season && compared && (
        <p>
          <strong>{t(whyWords(season))}</strong>
        </p>
      )}
      {season && <PriceTables bar={bar} season={season} />}
      {dotted && (
        <BreakEven
          bar={bar}
          season={dotted}
          estimated={gradeOfSaving(bar.plan.cost, comparison.baseline) === 'estimated'}
        />
      )}
      <div className={layout.tight}>
        <Slider
          label={WHY.usage}
          reading={usageChange(usagePercent, sum(moved.general.bills.map(({ usage }) => usage)))}
          min={-80}
          max={80}
          step={5}
          value={usagePercent}
          onChange={setUsagePercent}
        />
        <div role="status">
          <Facts
            rows={present([
              { label: BOARD.general, value: about(before, bar.guide) },
              compared && { label: shortNameOf(plan.edition), value: about(after, bar.guide) },
              compared && {
                label: WHY.yearsGap,
                value: savingOrLoss({ yen: saving, estimated: bar.guide }),
              },
            ])}
          />
        </div>
      </div>
      {compared && <FuelSwings advice={advice} bar={bar} />}
      {warnings.length > 0 && (
        <Notice tone="caution">
          {warnings.map((text, at) => (
            <p key={at}>{t(text)}</p>
          ))}
        </Notice>
      )}
    </>
  );
}
