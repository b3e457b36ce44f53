import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { sum } from '../../engine/decimal.ts';
import { figure, yen } from '../format.ts';
import { say, type Text } from '../text.ts';
import { BOILER_CHOICES, QUESTIONS } from './screen.ts';

export function fuelCellNext({ owned, payback }: Weighing): Text {
  if (owned)
    return say(
      '今後の点検や修理の費用を確かめて、上の金額とお比べください。',
      'Ask what inspections and repairs will cost from now on, and set that against the figure above.',
    );
  return payback
    ? say(
        '契約の前に、ガス料金プランの今の料金と条件を、ガス会社にお確かめください。',
        'Before you sign, ask your supplier for the gas plan’s present prices and conditions.',
      )
    : say(
        '本体と工事の費用、補助金、毎年の維持費を、書面の見積もりでお確かめください。',
        'Get a written quote with the fitted price, any subsidy and the yearly upkeep.',
      );
}

const NOT_GIVEN = say('未入力', 'Not given');

/** What the figures were worked out from. */
export function enteredRows({
  months,
  unit,
  owned,
  boiler,
  payback,
  upkeep,
}: Weighing): [Text, Text | string][] {
  const year = (name: 'gasBefore' | 'gasAfter' | 'kwhBefore' | 'kwhAfter'): string =>
    figure(sum(months.map((month) => month[name])).round());
  const price: [Text, Text][] = owned ? [] : [[QUESTIONS.price, payback ? yen(payback.price) : NOT_GIVEN]];
  return [
    [say('機種', 'Unit'), unit.name],
    [say('比べる給湯器', 'Boiler without it'), BOILER_CHOICES[boiler]],
    [say('ガス（なし→あり）', 'Gas, without → with'), `${year('gasBefore')} → ${year('gasAfter')} m³`],
    [say('買う電気（なし→あり）', 'Electricity bought'), `${year('kwhBefore')} → ${year('kwhAfter')} kWh`],
    ...price,
    [QUESTIONS.upkeep, upkeep ? yen(upkeep) : NOT_GIVEN],
  ];
}
