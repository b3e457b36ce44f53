import type { Outlived } from '../../entered/outlived.ts';
import { monthName } from '../format.ts';
import { en, ja, list, say, sentences, type Text } from '../text.ts';

export const OUTLIVED = {
  use: say('新しい料金を使う', 'Use the newer prices'),
  used: say(
    'このサイトの新しい料金で計算し直しました。',
    'The comparison now uses this site’s newer prices.',
  ),
};

export const describeOutlived = ({ plans, fuel }: Outlived): Text =>
  sentences([
    plans.length > 0 &&
      say(
        ja`「${list(plans)}」は入力された料金で計算していますが、その後、このサイトの料金表が新しくなりました。`,
        en`${list(plans)}: the prices that were entered are in use, but this site has had newer ones since.`,
      ),
    fuel &&
      say(
        ja`入力された${monthName(fuel.typed)}の原料費調整で計算していますが、このサイトには${monthName(fuel.site)}の原料価格があります。`,
        en`The fuel adjustment that was entered for ${monthName(fuel.typed)} is in use, but this site has fuel prices for ${monthName(fuel.site)}.`,
      ),
  ]);

export const describeOutOfStep = (plans: readonly (Text | string)[]): Text =>
  say(
    ja`「${list(plans)}」の単価は、一般料金と同じ月のものではないため、差額がずれます。どちらも同じ月の調整単位料金にそろえてください。`,
    en`${list(plans)}: the unit prices are not of the same month as the general tariff’s, so the gap is off. Enter one month’s adjusted prices for both.`,
  );
