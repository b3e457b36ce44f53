import type { ReactElement, ReactNode } from 'react';
import { GENERAL } from '../../engine/tariff.ts';
import {
  blankBand,
  isPriced,
  withSeasons,
  type BandDraft,
  type SeasonDraft,
} from '../../entered/documents.ts';
import { edgeSteps } from '../../entered/sheet-parts.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { above, bandTitle, describeStep, numbered, seasonMonths, TABLE } from '../../i18n/entered/table.ts';
import { readNumber } from '../../usage/number.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError } from '../controls/Field.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import { Checked, Typed } from './inputs.tsx';
import { Items } from './Items.tsx';
import { at, errorOf, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

/** The bands of one season, each with its edge and its two prices. */
function Bands({ slot }: { readonly slot: Slot<BandDraft[]> }): ReactElement {
  const t = useT();
  const bands = slot.value;
  const [step] = edgeSteps(useAfterTyping(bands));
  const edge = readNumber(bands.at(-2)?.upTo ?? '', 'bandEdge').value;
  // A row that is typed over is the user's own, and the last row is always open.
  const set = (changed: BandDraft[]): void =>
    slot.set(
      changed.map((band, index) => ({
        ...band,
        source: bands.includes(band) ? band.source : undefined,
        upTo: index < changed.length - 1 ? band.upTo : undefined,
      })),
    );
  return (
    <>
      <Items
        slot={{ ...slot, set }}
        title={({ name }) => (bands.length > 1 ? bandTitle(name) : TABLE.anyUsage)}
        look="band"
        addLabel={TABLE.addBand}
        blank={() => blankBand(bands)}
        // The band that was open now needs its edge.
        startAt={-2}
      >
        {(band, index) => (
          <div className={styles.figures}>
            {index < bands.length - 1 ? (
              <Typed
                slot={at(band, 'upTo')}
                label={TABLE.upTo}
                // The check reaches the edges only once every price can be read.
                error={slot.faults.length > 0 && !band.value.upTo?.trim() ? PRICES.mustType : undefined}
              />
            ) : (
              index > 0 && (
                <div className={fieldStyles.field}>
                  <p className={fieldStyles.label}>{t(TABLE.upTo)}</p>
                  <p className={styles.openEdge}>{t(edge ? above(edge.toString()) : TABLE.openEnded)}</p>
                </div>
              )
            )}
            <Typed slot={at(band, 'basic')} label={TABLE.basic} />
            <Typed slot={at(band, 'unit')} label={TABLE.unit} />
          </div>
        )}
      </Items>
      {step && <Notice tone="caution">{t(describeStep(step))}</Notice>}
    </>
  );
}

interface Props {
  readonly slot: Slot<SeasonDraft[]>;
  /** The general tariff cannot fall back to itself. */
  readonly isGeneral: boolean;
  /** The way to paste one season's table, where there are several. */
  readonly pasteInto: (season: number) => ReactNode;
}

/** A plan's price tables, one for each season. */
export function Prices({ slot, isGeneral, pasteInto }: Props): ReactElement {
  const seasons = slot.value;
  const error = errorOf(slot);
  return (
    <>
      <Items
        slot={{ ...slot, set: (changed) => slot.set(withSeasons(seasons, changed)) }}
        title={(_, index) => numbered(TABLE.season, index + 1)}
        look="bare"
        addLabel={TABLE.addSeason}
        blank={(): SeasonDraft => ({ months: [], bands: [blankBand([])] })}
      >
        {(season, index) => {
          const bands = at(season, 'bands');
          const { months } = season.value;
          return (
            <>
              {seasons.length > 1 && (
                <Disclosure summary={seasonMonths(months.map(Number))} mustOpen={months.length === 0}>
                  <Checked slot={at(season, 'months')} label={TABLE.months} />
                  <Typed slot={at(season, 'name')} label={TABLE.seasonName} />
                </Disclosure>
              )}
              {seasons.length > 1 && bands.value !== GENERAL && pasteInto(index)}
              {bands.value !== GENERAL && <Bands slot={{ ...bands, value: bands.value }} />}
              {/* Ticking this would drop a table, so it is offered only while there is none. */}
              {!isGeneral && (bands.value === GENERAL || !bands.value.some(isPriced)) && (
                <Checkbox
                  label={TABLE.asGeneral}
                  checked={bands.value === GENERAL}
                  onChange={(same) => bands.set(same ? GENERAL : [blankBand([])])}
                />
              )}
            </>
          );
        }}
      </Items>
      {error && <FieldError error={error} />}
    </>
  );
}
