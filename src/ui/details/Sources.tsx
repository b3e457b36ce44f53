import type { ReactElement, ReactNode } from 'react';
import type { Bill } from '../../engine/bill.ts';
import { isPriced } from '../../engine/comparison.ts';
import { fuelRecordOf, taxRateOn } from '../../engine/lookup.ts';
import { GRADES, type Grade, type Source } from '../../engine/source.ts';
import { FUELS, type FuelRecord } from '../../engine/tariff.ts';
import { basisOf, disclaimer } from '../../i18n/advice/basis.ts';
import { perTonne, perVolume } from '../../i18n/format.ts';
import { FUEL_NAMES } from '../../i18n/names.ts';
import {
  asOf,
  chosenBy,
  fuelPricesOf,
  GRADE_MEANINGS,
  SOURCES,
  subsidyIn,
} from '../../i18n/details/sources.ts';
import { capitalised, join, list, say, type Text } from '../../i18n/text.ts';
import type { Advice } from '../../advice/advice.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { GradeTag } from '../controls/Tag.tsx';
import { gradeOfFuel } from '../../engine/fuel-adjustment.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { LinkList } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { siteOperator } from '../state/site.ts';

// The assumptions are reached from this screen, so they load with it.
export { Assumptions } from './Assumptions.tsx';

interface Entry {
  readonly what: Text;
  readonly grade: Grade;
  readonly about?: Text;
  /** Addresses and words, separated by spaces. */
  readonly links?: string;
}

const entryOf = (what: Text, { grade, document, url, note, asOf: day }: Source): Entry => ({
  what,
  grade,
  // What was entered is dated by us, not by the user.
  about: capitalised(join([list([document, grade !== 'entered' && asOf(day)]), note], say('。', '. '))),
  links: url,
});

/** One entry for each source, naming all that comes from it. */
function entriesOfPlan(bills: readonly Bill[]): Entry[] {
  const uses = bills.flatMap(({ row, rate, discount }) => [
    { what: SOURCES.prices, source: row.cited.source },
    ...(discount ? [{ what: SOURCES.discount, source: discount.rule.source }] : []),
    ...Object.values({ ...rate.table.adjustment }).map(({ source }) => ({
      what: SOURCES.adjustment,
      source,
    })),
    { what: SOURCES.rounding, source: rate.chargeRule.source },
  ]);
  const bySource = new Map<string, { source: Source; whats: Set<Text> }>();
  for (const { what, source } of uses) {
    const key = JSON.stringify(source);
    bySource.set(key, { source, whats: new Set(bySource.get(key)?.whats).add(what) });
  }
  return [...bySource.values()].map(({ source, whats }) => entryOf(list([...whats]), source));
}

const fuelEntries = (record: FuelRecord): Entry[] =>
  FUELS.flatMap((fuel) => {
    const price = record.prices[fuel];
    if (!price) return [];
    const filled = fuel === 'lpg' && record.lpgFilled;
    return {
      what: fuelPricesOf(record.month),
      grade: gradeOfFuel(record, fuel) ?? record.grade,
      about: join([FUEL_NAMES[fuel], perTonne(price), filled && SOURCES.filled], ' '),
      links: filled ? undefined : record.source,
    };
  });

function nationalEntries({ catalog, supplier, fuel, usage, comparison: { year } }: Advice): Entry[] {
  const record = fuel.kind === 'recorded' && fuel.month ? fuelRecordOf(catalog, fuel.month) : undefined;
  const subsidies = year.assumptions.subsidy
    ? catalog.subsidies.filter(({ month }) => year.months.includes(month))
    : [];
  return [
    ...(record ? fuelEntries(record) : []),
    ...subsidies.map(({ month, yen, grade, source }) => ({
      what: subsidyIn(month),
      grade,
      about: perVolume(yen),
      links: source,
    })),
    entryOf(SOURCES.tax, taxRateOn(catalog, `${year.assumptions.from}-01`).source),
    ...(usage.spread > 0
      ? [entryOf(SOURCES.climate, (supplier.climate ?? catalog.generalTerms.climate).source)]
      : []),
  ];
}

function linked(word: string, index: number): ReactNode {
  const host = /^https?:\/\/([^/]+)/.exec(word)?.[1];
  if (!host) return ` ${word}`;
  return (
    <span key={index}>
      {' '}
      <a href={word} target="_blank" rel="noreferrer">
        {host}
      </a>
    </span>
  );
}

function Group({ title, entries }: { readonly title: Text; readonly entries: Entry[] }): ReactElement {
  const t = useT();
  return (
    <Disclosure summary={title}>
      {entries.map(({ what, grade, about, links }, index) => (
        <div key={index}>
          <p>
            <GradeTag grade={grade} /> <strong>{t(what)}</strong>
          </p>
          <p className={layout.muted}>
            {about && t(about)}
            {links?.split(' ').map(linked)}
          </p>
        </div>
      ))}
    </Disclosure>
  );
}

const TOOLS = [
  [ROUTES.assumptions, DETAILS.assumptions],
  [ROUTES.correct, DETAILS.correct],
] as const;

export default function Sources({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const operator = siteOperator();
  return (
    <Screen title={DETAILS.sources}>
      <LinkList links={TOOLS} />
      <h3>{t(SOURCES.basis)}</h3>
      <ul className={layout.tight}>
        {[...basisOf(advice), SOURCES.method, SOURCES.stored, SOURCES.notCovered].map((text, at) => (
          <li key={at}>{t(text)}</li>
        ))}
      </ul>
      <h3>{t(SOURCES.sources)}</h3>
      <Disclosures>
        {advice.comparison.plans.filter(isPriced).map(({ id, edition, cost }) => (
          <Group key={id} title={edition.name} entries={entriesOfPlan(cost.bills)} />
        ))}
        <Group title={SOURCES.national} entries={nationalEntries(advice)} />
        <Group
          title={SOURCES.grades}
          entries={GRADES.map((grade) => ({ grade, what: GRADE_MEANINGS[grade] }))}
        />
      </Disclosures>
      <p className={layout.muted}>{t(operator ? chosenBy(operator) : SOURCES.impartial)}</p>
      <p className={layout.muted}>{t(disclaimer(operator))}</p>
    </Screen>
  );
}
