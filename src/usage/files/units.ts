// Only m³ and yen are listed here. Any other word that stands where a unit does is another unit.

/** Shift_JIS has no ³, so m³ also arrives as m?, m or ㎡. */
const CUBIC_METRES =
  /(?<![千万百]|00 ?)(?:(?<![a-z])[ns]?m(?:\^?[23]|\?)|立方|立米|リューベ|cubic.?met)|^m$|^\?$/;
const YEN = /円|¥|yen|jpy/;
/** Units are written in Latin letters or katakana, or as one kanji. */
const UNIT_SHAPE = /^(?:[千万百]?[a-z][a-z\d^./ ]*|[ァ-ヶー]+|\p{sc=Han})$/u;
/** The words of a heading that is plainly about a home's own gas. */
const PLAIN_WORDS =
  /(?<![a-z])(?:gas|city|natural|usage|used?|consumption|volume|shiyou?ryou?|month(?:ly)?|year|this|current|actual|billed|total|of|in|fy|[a-frh])(?![a-z])|ガス|[年月計]/g;
const MEASURE = /(?<![a-z\d.-]|\d:)\d+(?:\.\d+)? ?(?:[a-z]{1,4}|[ァ-ヶー]{2,})$/;

export const namesCubicMetres = (text: string): boolean => CUBIC_METRES.test(text);
/** Whether a text names a unit that we read. */
export const namesOurUnit = (text: string): boolean => namesCubicMetres(text) || YEN.test(text);

/** Whether a word by itself may be a unit that we do not read. */
export const mayBeOtherUnit = (word: string): boolean =>
  UNIT_SHAPE.test(word) && !namesOurUnit(word) && /\p{L}/u.test(word.replace(PLAIN_WORDS, ''));

/** The word in a label's brackets that may be another unit, as in 使用量(therms). */
export function otherUnitInBrackets(label: string): string | undefined {
  if (namesCubicMetres(label)) return undefined;
  return [...label.matchAll(/[([【<](?:単位 ?:? ?)?([^()[\]【】<>]+)[)\]】>]/g)]
    .map(([, word = '']) => word.trim())
    .find(mayBeOtherUnit);
}

/** The same with or without brackets, as in "Usage in gallons". */
export function otherUnitInHeading(heading: string): string | undefined {
  if (namesCubicMetres(heading)) return undefined;
  return otherUnitInBrackets(heading) ?? heading.match(/[a-z]+|(?<= )[ァ-ヶー]+$/g)?.find(mayBeOtherUnit);
}

/** Whether a text ends in a figure with another unit, such as 30A or 20mm. 12A and 13A are kinds of city gas. */
export function endsInOtherMeasure(text: string): boolean {
  const measure = MEASURE.exec(text)?.[0];
  return (
    measure !== undefined && !/^1[23] ?a$/.test(measure) && !namesOurUnit(measure.replace(/^[\d. ]+/, ''))
  );
}

/** A contract for so many amperes or kVA is no contract for gas. */
export const isOtherContract = (text: string): boolean =>
  /契約|contract/.test(text) && endsInOtherMeasure(text);
