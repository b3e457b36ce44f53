import { sameData } from '../storage/records.ts';
import type { BandDraft, SourceDraft } from './documents.ts';

// Prices that we doubt are graded estimated, so that their saving shows as a guide and says why.

export type PriceDoubt = 'guessed' | 'fitted' | 'too-cheap' | 'older';

const NOTES = {
  guessed: {
    ja: '入力された料金が調整の前か後か、税込か税抜かを、こちらで推測しています。',
    en: 'We have guessed whether the entered prices are before or after the adjustment and the tax.',
  },
  fitted: {
    ja: '検針票のご請求額に合うよう、基本料金と単位料金を同じ割合で直した推定です。',
    en: 'The basic charge and the unit price were moved by the same share to fit the amount on a slip.',
  },
  'too-cheap': {
    ja: '入力されたプランは一般料金より大幅に安いため、改定前やほかの会社の料金表かもしれません。',
    en: 'The plan that was entered is so far below the general tariff that its table may be old, or another company’s.',
  },
  older: {
    ja: '入力されたプランは、改定前の料金表のようです。今の一般料金と比べているため、改定による値上がり分もおトク額に入っています。',
    en: 'The plan that was entered looks older than the last revision. It is compared with today’s general tariff, so any rise since then counts as a saving.',
  },
};

/** A plan that looks old or too cheap probably costs more today. */
export const doubted = (source: SourceDraft, doubt: PriceDoubt): SourceDraft => ({
  ...source,
  grade: 'estimated',
  note: NOTES[doubt],
  ...((doubt === 'too-cheap' || doubt === 'older') && { likely: 'higher' }),
});

/** The doubt that a stored band's own figures raised. */
export const doubtOn = ({ source }: BandDraft): PriceDoubt | undefined =>
  (['too-cheap', 'older'] as const).find((doubt) => sameData(source?.note, NOTES[doubt]));

export const isFitted = ({ source }: BandDraft): boolean => sameData(source?.note, NOTES.fitted);

export const UNKNOWN_ROUNDING = {
  ja: '割引額の1円未満の扱いがわからないため、切り捨てとしています。差は1か月に1円までです。',
  en: 'How the discount is rounded is not known, so it is rounded down. That is at most one yen a month.',
};

export const withUnknownRounding = (source: SourceDraft): SourceDraft => ({
  ...source,
  grade: 'estimated',
  note: UNKNOWN_ROUNDING,
});

export const hasUnknownRounding = ({ note }: SourceDraft): boolean => sameData(note, UNKNOWN_ROUNDING);
