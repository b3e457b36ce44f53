import { useRef, useState, type ReactElement } from 'react';
import { UNITS } from '../../i18n/controls.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { above, bandsTaken, bandTitle, describeStep, TABLE } from '../../i18n/entered/table.ts';
import { readNumber } from '../../usage/number.ts';
import { blankBand, type BandDraft, type SourceDraft } from '../../entered/documents.ts';
import { MOST_BANDS, type Stated } from '../../entered/price-sheet.ts';
import { edgeSteps, type TakenPart, type Told } from '../../entered/sheet-parts.ts';
import { Button } from '../controls/Button.tsx';
import fieldStyles from '../controls/Field.module.css';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { useForm, useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import { errorAt, type Faults } from './faults.ts';
import { changeThenFocus } from './focus.ts';
import { Items } from './Items.tsx';
import { PasteSheet } from './PasteSheet.tsx';
import styles from './tariffs.module.css';

interface Props {
  /** The name of the form that keeps text which is pasted and not yet taken. */
  readonly form: string;
  /** The box to paste into stands open while the table is blank. */
  readonly pasteFirst?: boolean;
  readonly bands: readonly BandDraft[];
  /** A pasted table also brings what its page tells. */
  readonly onChange: (bands: BandDraft[], told?: Told) => void;
  /** Takes a pasted page that names its seasons. Given only where this table is the whole year's. */
  readonly onSeasons?: (parts: readonly TakenPart[], told: Told) => void;
  readonly faults: Faults;
  readonly stated: Stated;
  /** Marks each row that is typed in, where the table has another source. */
  readonly source?: SourceDraft;
}

function OpenEdge({ below }: { readonly below?: BandDraft }): ReactElement | null {
  const t = useT();
  if (!below) return null;
  const edge = readNumber(below.upTo ?? '', 'bandEdge').value;
  return (
    <div className={fieldStyles.field}>
      <p className={fieldStyles.label}>{t(TABLE.upTo)}</p>
      <p className={styles.openEdge}>{t(edge ? above(edge.toString()) : TABLE.openEnded)}</p>
    </div>
  );
}

export function BandsEditor({
  form,
  pasteFirst,
  bands,
  onChange,
  onSeasons,
  faults,
  stated,
  source,
}: Props): ReactElement {
  const t = useT();
  const box = useRef<HTMLDivElement>(null);
  const [text, setText] = useForm(form, '', 'device');
  const blank = bands.every(({ basic, unit }) => !basic && !unit);
  const [pasting, setPasting] = useState(text !== '' || Boolean(pasteFirst && blank));
  const [pasted, setPasted] = useState<readonly BandDraft[]>();
  const last = bands.length - 1;
  const [step] = edgeSteps(useAfterTyping(bands));

  const take = (parts: readonly TakenPart[], told: Told): void =>
    changeThenFocus(
      () => {
        const marked = parts.map((part) => ({
          ...part,
          bands: part.bands.map((band) => ({ ...band, source })),
        }));
        const [first] = marked;
        if (first?.months) onSeasons?.(marked, told);
        else if (first) onChange(first.bands, told);
        setPasted(first?.bands);
        setPasting(false);
        setText();
      },
      // Not a field, which would bring up a phone's keyboard over the figures.
      () => box.current,
    );

  return (
    <div ref={box} tabIndex={-1} className={layout.tight}>
      {pasting ? (
        <>
          <PasteSheet text={text} onType={setText} stated={stated} whole={Boolean(onSeasons)} onTake={take} />
          <p className={layout.muted}>{t(TABLE.orType)}</p>
        </>
      ) : (
        <div className={layout.row}>
          <Button
            onClick={() =>
              changeThenFocus(
                () => setPasting(true),
                () => box.current?.querySelector('textarea'),
              )
            }
          >
            {t(TABLE.paste)}
          </Button>
        </div>
      )}
      {pasted === bands && (
        <Notice announce>
          <p>{t(bandsTaken(stated))}</p>
        </Notice>
      )}
      <Items
        items={bands}
        onChange={(changed) =>
          onChange(
            changed.map((band, index) => (index < changed.length - 1 ? band : { ...band, upTo: undefined })),
          )
        }
        title={({ name }) => (last > 0 ? bandTitle(name) : TABLE.anyUsage)}
        look="band"
        least={1}
        most={MOST_BANDS}
        addLabel={TABLE.addBand}
        blank={() => blankBand(bands)}
        // The band that was open now needs its edge.
        startAt={-2}
      >
        {(band, change, index) => (
          <div className={styles.figures}>
            {index === last ? (
              <OpenEdge below={bands[index - 1]} />
            ) : (
              <NumberField
                label={TABLE.upTo}
                // The check reaches the edges only once every price can be read.
                error={
                  faults.length > 0 && !band.upTo?.trim() ? PRICES.mustType : errorAt(faults, index, 'upTo')
                }
                quantity="bandEdge"
                unit={TABLE.upToUnit}
                value={band.upTo ?? ''}
                onChange={(upTo) => change({ ...band, upTo })}
              />
            )}
            <NumberField
              label={TABLE.basic}
              error={errorAt(faults, index, 'basic')}
              quantity="basicCharge"
              unit={UNITS.yen}
              value={band.basic}
              onChange={(basic) => change({ ...band, basic, source })}
            />
            <NumberField
              label={TABLE.unit}
              error={errorAt(faults, index, 'unit')}
              quantity="unitPrice"
              unit={UNITS.yenPerVolume}
              value={band.unit}
              onChange={(unit) => change({ ...band, unit, source })}
            />
          </div>
        )}
      </Items>
      {step && <Notice tone="caution">{t(describeStep(step))}</Notice>}
    </div>
  );
}
