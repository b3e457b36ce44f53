import type { Fact, Household } from '../../../engine/household.ts';
import type { Quantity } from '../../../engine/quantity.ts';
import { readNumber } from '../../number.ts';
import { oneSpelling } from '../plain.ts';
import { withoutExponent } from '../table/values.ts';
import type { RowFault } from './outcome.ts';

// What a billing file's cells say of a home.

export const APPLIANCE_WORDS = {
  fuelCell: /エネファーム|燃料電池|ene[-・]? ?farm|fuel-? ?cell|pefc|sofc/,
  engine: /エコウ[ィイ]ル|コレモ|エンジン|ecowill|(?:gas-? ?)?engine/,
  turbine: /タービン|(?:gas-? ?)?turbine/,
  roomHeating:
    /床暖房?|居室暖房|(?<!浴室|浴室用)温水(?:式)?(?:暖房|パネル|ルームヒーター?)|パネルヒーター?|(?:room|floor)[-_ ]?heating/,
  centralHeating: /セントラル(?:ヒーティング|暖房)?|全館暖房|central[-_ ]?heating/,
  ff: /(?<![a-z])ff(?![a-gi-z])式?(?:ガス)?(?:暖房|ヒーター?|ストーブ| ?heater)?/,
  fan: /ファンヒーター?|ストーブ|(?<![a-z])fan(?: ?heater)?/,
  bathDryer:
    /浴室(?:温水)?(?:暖房|換気|乾燥)+|浴暖|浴乾|バス(?:暖房?|乾燥)+|カワック|ホットドライ|bath(?:room)?[-_ ]?dryer/,
  condensingHeater:
    /エコジョーズ|(?:高効率|潜熱回収型?)(?:ガス)?給湯器?|eco-? ?jozu|condensing(?:[-_ ]?(?:water ?)?heater)?/,
};

/** Each appliance sets a fact of the home. If a cell names two for one fact, the later in this list counts. */
const APPLIANCES: readonly (readonly [RegExp, Household])[] = [
  [APPLIANCE_WORDS.turbine, { generator: 'gas-turbine' }],
  [APPLIANCE_WORDS.engine, { generator: 'gas-engine' }],
  [APPLIANCE_WORDS.fuelCell, { generator: 'fuel-cell' }],
  [APPLIANCE_WORDS.roomHeating, { roomHeating: true }],
  [APPLIANCE_WORDS.centralHeating, { centralHeating: true }],
  [APPLIANCE_WORDS.fan, { gasHeater: 'fan' }],
  [APPLIANCE_WORDS.ff, { gasHeater: 'ff' }],
  [APPLIANCE_WORDS.bathDryer, { bathDryer: true }],
  [APPLIANCE_WORDS.condensingHeater, { condensingHeater: true }],
];

const NOTHING: Household = {
  generator: 'none',
  roomHeating: false,
  centralHeating: false,
  gasHeater: 'none',
  bathDryer: false,
  condensingHeater: false,
};

const YES =
  /^(有り?|あり|アリ|[○◯〇◎●✓✔☑レ]|1|y|yes|true|はい|設置(済み?|有り?|あり)?|済み?|使用中?|所有|該当)( ?\(.*\))?$/;
export const NO =
  /^(無し?|なし|ナシ|[×✕✖✗☓x☐□]|0|n|no|none|false|いいえ|未設置|未使用|(設置|該当|設備|割引)(無し?|なし)|非該当)$/;
export const UNKNOWN =
  /^([-ー*_./?△ ]*|不明|未(確認|調査|登録|回答|設定|入力)|調査中|要確認|その他|unknown|n\/?a|#n\/a|null)$/;
/** A billing system may write its own code before a word, as in 1:有. */
export const withoutCode = (text: string): string => text.replace(/^\d+ ?[:. ] ?(?=\D)/, '');

/** These words say what kind of building a home is, but not whether it has a business in it. */
const SOME_HOME =
  /^(一?戸建て?|集合|共同|マンション|アパート|賃貸|持ち?家|分譲|家庭用?|一般(家庭)?)?(住宅|住居)?$/;

/** `has` is what a cell states. `lacks` is what it implies, unless another cell states otherwise. */
interface Said {
  readonly has?: Household;
  readonly lacks?: Household;
  readonly fault?: RowFault;
}

function named(text: string): Household {
  const items = text
    .split(/[、,;/・+&|]/)
    // An electric or kerosene appliance opens no gas plan, and nor does one that is gone or only planned.
    .filter((item) => !/電気|灯油|石油|electric|撤去|予定|検討|(無し?|なし|×)\)? ?$/.test(item));
  const found = APPLIANCES.filter(([words]) => items.some((item) => words.test(item)));
  return Object.assign({}, ...found.map(([, facts]) => facts));
}

/** Reads a list of a home's equipment. As on the page, the home lacks whatever the list does not name. */
export function readList(written: string): Said {
  const text = oneSpelling(written);
  if (UNKNOWN.test(text) || YES.test(text)) return {};
  // These do not say which generator or which heating the home has.
  const generates = /コー?ジェネ|(?<!太陽光)発電|cogeneration/.test(text);
  const heats = /(^|[、,;/・+&| ])(ガス)?暖房(機器?)?($|[、,;/・+&| ])/.test(text);
  const open = [
    ...(generates ? ['generator'] : []),
    ...(heats ? ['roomHeating', 'centralHeating', 'gasHeater'] : []),
  ];
  return {
    has: named(text),
    lacks: Object.fromEntries(Object.entries(NOTHING).filter(([fact]) => !open.includes(fact))),
  };
}

function readSize(fact: Fact, quantity: Quantity, text: string, written: string): Said {
  // A meter's type stands before its size, as in N6. A system writes 0 where there is nothing to measure.
  const figure = withoutExponent(text).replace(/^[a-z]{1,3}[- ]?(?=\d)/, '');
  if (NO.test(text) || /^0+(\.0*)?$/.test(figure)) return {};
  const { value, fault } = readNumber(figure, quantity);
  return fault
    ? { fault: { code: 'bad-number', field: fact, text: written, quantity, fault } }
    : { has: { [fact]: value } };
}

function readHousing(text: string): Said | undefined {
  if (/併用|兼用|店舗(付|兼)|mixed|and business/.test(text)) return { has: { housing: 'mixed' } };
  if (/^none$|not a home|非住宅|住宅以外|業務|商業|工業|公用|医療|店舗|事務所|工場/.test(text))
    return { has: { housing: 'none' } };
  if (/専用|dedicated|home only/.test(text)) return { has: { housing: 'dedicated' } };
  return SOME_HOME.test(text) ? {} : undefined;
}

function readAppliance(fact: Fact, text: string, heading: string): Said | undefined {
  const headed = named(heading)[fact];
  if (NO.test(text)) {
    // A home without an Ecowill may have an Ene-Farm, and one without a fan heater an FF heater.
    return headed === 'gas-engine' || headed === 'fan' ? {} : { lacks: { [fact]: NOTHING[fact] } };
  }
  const own = named(text)[fact];
  if (own) return { has: { [fact]: own } };
  if (YES.test(text)) {
    const kind = headed ?? (NOTHING[fact] === false && !heading.startsWith('給湯器') ? true : undefined);
    return kind ? { has: { [fact]: kind } } : {};
  }
  if (fact === 'generator' && /^コー?ジェネ/.test(text)) return {};
  if (/^(電気|灯油|石油|太陽光|従来|標準)/.test(text)) return { lacks: { [fact]: NOTHING[fact] } };
  if (fact !== 'condensingHeater') return undefined;
  // As in the command's option, a size says that the home has one.
  const heaterSize = headed ? readNumber(text, 'heaterSize').value : undefined;
  return heaterSize && { has: { condensingHeater: true, heaterSize } };
}

const SIZES: Partial<Record<Fact, Quantity>> = {
  outputW: 'output',
  meter: 'meter',
  heaterSize: 'heaterSize',
};

/** Reads a cell in the column for one fact. The heading says which appliance a 有 means. */
export function readFact(fact: Fact, written: string, heading: string): Said {
  const text = oneSpelling(written);
  if (UNKNOWN.test(text)) return {};
  const quantity = SIZES[fact];
  if (quantity) return readSize(fact, quantity, text, written);
  const word = withoutCode(text);
  const said = fact === 'housing' ? readHousing(word) : readAppliance(fact, word, oneSpelling(heading));
  return said ?? { fault: { code: 'unknown-word', field: fact, text: written } };
}
