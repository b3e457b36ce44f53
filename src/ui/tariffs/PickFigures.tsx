import { useMemo, useState, type ReactElement } from 'react';
import { lettered, type BandDraft } from '../../entered/documents.ts';
import { numbersIn } from '../../entered/price-page/figures.ts';
import { MOST_BANDS } from '../../entered/price-sheet.ts';
import { PICKING } from '../../i18n/entered/table.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/hooks.ts';

const MOST_SHOWN = 60;
const ASKED = ['basic', 'unit', 'upTo'] as const;

interface Props {
  readonly text: string;
  readonly onPicked: (bands: BandDraft[]) => void;
}

/** Every three picks are a band. The last band is the one that is being picked. */
const bandsOf = (picks: readonly string[]): BandDraft[] =>
  lettered(
    Array.from({ length: Math.floor(picks.length / ASKED.length) + 1 }, (_, band) => {
      const [basic = '', unit = '', upTo] = picks.slice(band * ASKED.length);
      return { basic, unit, upTo };
    }),
  );

/** Where no table was read, the user points at its figures, one question at a time. */
export function PickFigures({ text, onPicked }: Props): ReactElement | null {
  const t = useT();
  const [picks, setPicks] = useState<readonly string[]>([]);
  const numbers = useMemo(() => numbersIn(text), [text]);
  const bands = bandsOf(picks);
  const asked = ASKED[picks.length % ASKED.length] ?? 'basic';
  const full = asked === 'upTo' && bands.length === MOST_BANDS;
  if (numbers.length < 2) return null;
  return (
    <div role="group" aria-label={t(PICKING.title)} className={layout.tight}>
      <h3>{t(PICKING.title)}</h3>
      <p role="status">{t(PICKING[asked](bands.at(-1)?.name ?? ''))}</p>
      <div className={layout.row}>
        {numbers.slice(0, full ? 0 : MOST_SHOWN).map((number) => (
          <Button key={number} onClick={() => setPicks([...picks, number])}>
            {number}
          </Button>
        ))}
      </div>
      {numbers.length > MOST_SHOWN && <p className={layout.muted}>{t(PICKING.more)}</p>}
      {picks.length > 0 && (
        <div className={layout.row}>
          {asked === 'upTo' && (
            <Button look="primary" onClick={() => onPicked(bands)}>
              {t(PICKING.last)}
            </Button>
          )}
          <Button look="link" onClick={() => setPicks(picks.slice(0, -1))}>
            {t(PICKING.back)}
          </Button>
        </div>
      )}
    </div>
  );
}
