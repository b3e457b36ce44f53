import { MAX_PERIOD_DAYS } from '../limits.ts';
import { mayBeOtherUnit, namesOurUnit, otherUnitInBrackets } from '../units.ts';
import type { Token } from './tokens.ts';

// A figure without a unit is what its label says only if nothing else is said of it.

/** A short word such as 週間 or 回目, which joins its figure without a space. */
const COUNTER = /^(つ|[^ぁ-ん]{1,3})[間分]?[でにの]?$/;
/** After a space, only the ending shows that a word counts the figure before it. */
const SPACED_COUNTER = /^([^ぁ-ん]{1,3}[間で]|[a-z]+s)$/;

/** 2か月で and 8週間で tell of more than one bill. */
function spansBills(text: string): boolean {
  const [, count, week, month] = /^(\d+) ?(?:(週|week)|([かヶカケ]月|month)|日|day)/.exec(text) ?? [];
  return Number(count) * (week ? 7 : month ? 30 : 1) > MAX_PERIOD_DAYS;
}

/** The word after a figure on its line, if it is no label that we know. */
function wordAfter({ line }: Token, next: Token | undefined): string | undefined {
  const { text, noun, tense, utility } = next?.label ?? {};
  return next?.line === line && !next.bracketed && !(noun ?? tense ?? utility)
    ? text || undefined
    : undefined;
}

/**
 * In 使用量 4週間で 62m3 the 4 is a count, and the label is the next figure's. In 使用量 88 therms the word joins the figure,
 * which then cannot be read and is left blank.
 */
export function withCountsApart(tokens: readonly Token[]): Token[] {
  const counters = new Set<Token | undefined>();
  return tokens.flatMap((token, at): Token[] => {
    if (counters.has(token)) return [];
    const [before, next, after] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
    const { noun, utility, text: label = '' } = before?.label ?? {};
    if (!token.value || !(noun ?? utility)) return [token];

    const word = wordAfter(token, next) ?? '';
    const text = token.value.text + word;
    const form = word && !after?.bracketed ? after?.value?.form : undefined;
    const isUsage = noun === 'usage' || (!noun && utility === 'gas');
    if (isUsage && spansBills(text)) return [{ ...token, value: { form: 'bare', text } }];
    if (token.value.form !== 'bare') return [token];
    const outdone = isUsage
      ? form === 'volume'
      : form === 'yen' && (noun === 'billed' || noun === 'gasCharge');
    if (outdone && (SPACED_COUNTER.test(word) || (next?.attached && COUNTER.test(word)))) {
      counters.add(next);
      return [];
    }
    const unit =
      isUsage && !namesOurUnit(word) && (mayBeOtherUnit(word) || (next?.attached && /^[^ぁ-ん]/.test(word)));
    const unsure = unit || (outdone && after?.line === token.line);
    const labelled = isUsage ? otherUnitInBrackets(label) : undefined;
    if (!unsure && !labelled) return [token];
    return [{ ...token, value: { form: 'bare', text: text + (labelled ?? '') } }];
  });
}
