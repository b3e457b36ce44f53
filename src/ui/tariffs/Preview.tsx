import type { ReactElement } from 'react';
import { bandJumps } from '../../catalog/warnings.ts';
import { firstBillDay } from '../../engine/lookup.ts';
import { GENERAL, type Edition } from '../../engine/tariff.ts';
import { successorOf } from '../../entered/entered.ts';
import type { Proposal } from '../../entered/proposal.ts';
import { describeFlaw } from '../../i18n/catalog/faults.ts';
import { describeConversion } from '../../i18n/entered/prices.ts';
import { monthRuns, yen } from '../../i18n/format.ts';
import { bandRange } from '../../i18n/engine/lines.ts';
import { baseBasis, CORRECTION, describeGuess, supersededOn } from '../../i18n/entered/correction.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import { join, labelled, say, sentences, type Text } from '../../i18n/text.ts';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { TAX_NAMES } from '../../i18n/names.ts';
import { useT, useTariffs } from '../state/hooks.ts';

function seasonTitle({ name, prices: { seasons } }: Edition, index: number): Text {
  const season = seasons.length > 1 ? seasons[index] : undefined;
  return join([name, season?.name, season && monthRuns(season.months)], say('・', ', '));
}

/** An edition's prices as they will be stored, or the one row that changes. */
export function StoredPrices({ proposal }: { readonly proposal: Proposal }): ReactElement {
  const t = useT();
  const { edition, document, conversion, only, guess } = proposal;
  const successor = successorOf(useTariffs(), document);
  const how = sentences([guess && describeGuess(guess), describeConversion(conversion)]);
  const reach = sentences([only && CORRECTION.oneBand, successor && supersededOn(firstBillDay(successor))]);
  return (
    <>
      <h3>{t(CORRECTION.preview)}</h3>
      {edition.prices.seasons.map(({ bands }, season) => {
        if (only && only.season !== season) return null;
        const title = join([seasonTitle(edition, season), baseBasis(TAX_NAMES[edition.prices.tax])], '');
        return (
          <div key={season}>
            <p>{t(title)}</p>
            {bands === GENERAL ? (
              <p>{t(TABLE.asGeneral)}</p>
            ) : (
              <Table
                caption={title}
                head={[TABLE.band, TABLE.basic, TABLE.unit]}
                rows={bands
                  .map(({ upTo, basic, unit }, band) =>
                    [bandRange(bands[band - 1]?.upTo, upTo), yen(basic, 2), yen(unit, 2)].map(t),
                  )
                  .filter((_, band) => !only || only.band === band)}
              />
            )}
          </div>
        );
      })}
      {how.ja && <p>{t(how)}</p>}
      {reach.ja && <p className={layout.muted}>{t(reach)}</p>}
    </>
  );
}

/** Band edges at which a figure looks mistyped. A single row is checked at its own two edges only. */
export function jumpsIn(edition: Edition, only?: Proposal['only']): Text[] {
  return bandJumps({ ...edition, changeovers: [] }).flatMap((jump) => {
    const [season = 0, band = 0] = jump.field.filter((key) => typeof key === 'number');
    const elsewhere = only && (only.season !== season || ![band, band + 1].includes(only.band));
    return elsewhere ? [] : [labelled(seasonTitle(edition, season), describeFlaw(jump))];
  });
}
