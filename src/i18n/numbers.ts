import { LIMITS, type NumberFault, type Quantity } from '../engine/quantity.ts';
import { figure, perTonne, volume, yen } from './format.ts';
import { en, ja, quoted, say, sentences, type Text } from './text.ts';

function withUnit(value: number, quantity: Quantity): Text | string {
  switch (quantity) {
    case 'usage':
    case 'bandEdge':
    case 'dial':
      return volume(value);
    case 'fuelPrice':
      return perTonne(String(value));
    case 'output':
      return `${figure(value)} W`;
    case 'kwh':
      return `${figure(value)} kWh`;
    case 'powerPrice':
    case 'powerAdjustment':
      return say(ja`${yen(value)}/kWh`, en`${yen(value)}/kWh`);
    case 'percent':
      return `${value}%`;
    case 'hours':
    case 'loads':
    case 'meter':
    case 'heaterSize':
    case 'temperature':
    case 'factor':
      return figure(value);
    default:
      return yen(value);
  }
}

const EXAMPLES: Partial<Record<Quantity, Text>> = {
  amount: say('「18000」のようにご入力ください。', 'Type it like 18000.'),
  quote: say('「30000」や「165万」のようにご入力ください。', 'Type it like 30000 or 1,650,000.'),
};

/** Why the text that a user gave is not a usable number. */
export function numberFault(fault: NumberFault, quantity: Quantity, text: string): Text {
  const { min, max, decimals } = LIMITS[quantity];
  const given = quoted(text);
  switch (fault) {
    case 'not-a-number':
      return sentences([
        say(ja`${given}は数値として読み取れません。`, en`${given} is not a number.`),
        EXAMPLES[quantity],
      ]);
    case 'negative':
      return say(ja`${given}はマイナスの値です。`, en`${given} is negative.`);
    case 'too-small':
      return say(
        ja`${given}は下限（${withUnit(min, quantity)}）を下回っています。`,
        en`${given} is under the minimum of ${withUnit(min, quantity)}.`,
      );
    case 'too-large':
      return say(
        ja`${given}は上限（${withUnit(max, quantity)}）を超えています。`,
        en`${given} is over the limit of ${withUnit(max, quantity)}.`,
      );
    case 'too-precise':
      return decimals === 0
        ? say(ja`${given}は整数ではありません。`, en`${given} is not a whole number.`)
        : say(
            ja`${given}は細かすぎます（小数第${decimals}位まで）。`,
            en`${given} has more than ${decimals} decimal places.`,
          );
  }
}
