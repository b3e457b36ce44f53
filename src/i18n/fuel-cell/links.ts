import { say } from '../text.ts';

/** What the other screens say of the fuel-cell question. */
export const FUEL_CELL_LINKS = {
  considering: say('エネファームを検討中', 'I am thinking of an Ene-Farm'),
  next: say('次へ（電気代と合わせて試算）', 'Next: add your electricity'),
  whatIf: say('エネファームを付けたら', 'If you had a fuel cell'),
  withoutOne: say(
    'これは、エネファームを付けない場合の結果です。',
    'This result is for your home without a fuel cell.',
  ),
  wouldItPay: say('エネファームで元が取れるかを見る', 'See whether one would pay'),
  notItsWorth: say(
    'このおトク額は、ガス料金プランどうしの差です。エネファームそのものの損得ではありません。',
    'This saving is between gas plans. It is not what your fuel cell is worth.',
  ),
  gasAlone: say(
    'この結果に、エネファームで減る電気代は含みません。',
    'This result leaves out the electricity that your fuel cell saves.',
  ),
  itsWorth: say('電気代も含めた損得を見る', 'See what it is worth, with electricity'),
};
