import { GAS_HEATERS, GENERATORS, HOUSINGS, type Fact } from '../engine/household.ts';
import type { Quantity } from '../engine/quantity.ts';
import type { Text } from '../engine/text.ts';

// Every fact about a home, defined once. The stored inputs, the library's request, the command's flags, the tiles of
// step 3 and the words for conditions are all made from this table, in this order.

/** A piece of equipment that is ticked in step 3. */
export interface Tile {
  /** The answers that it stands for. Ticking it gives the first. */
  readonly answers: readonly [string, ...string[]];
  readonly label: Text;
  readonly note: Text;
  /** It finishes 「…をお使いなら」 and "if you have…". */
  readonly thing: Text;
  /** SVG paths on a grid of 64 by 48: the outline, and what is drawn in the accent colour. */
  readonly drawing: readonly [outline: string, accent: string];
}

export type FactRow = {
  /** Its field in the stored inputs. In the library's `home`, the field is the fact's own name. */
  readonly field: string;
  /** The command's flag, and its line in the help. */
  readonly flag: string;
  readonly help?: string;
  readonly name: Text;
  readonly tiles?: readonly Tile[];
} & (
  | { readonly kind: 'choice'; readonly choices: readonly string[]; readonly names: Record<string, Text> }
  | { readonly kind: 'number'; readonly quantity: Quantity }
  /** The flag of a `switch` takes no yes or no, and means no if it is left out. */
  | { readonly kind: 'yes-no' | 'switch' }
);

const FLAME = 'c-4 4-5 6-5 8a5 5 0 0 0 10 0c0-2-1-4-5-8z';
const wave = (x: number, y: number): string => `M${x} ${y}c-3-3 3-5 0-8s3-5 0-8`;
const NONE = { ja: 'なし', en: 'None' };

export const FACTS = {
  generator: {
    field: 'generator',
    flag: 'generator',
    name: { ja: 'ガスの発電設備', en: 'Gas generator' },
    kind: 'choice',
    choices: GENERATORS,
    names: {
      'fuel-cell': { ja: '燃料電池', en: 'Fuel cell' },
      'gas-engine': { ja: 'ガスエンジン', en: 'Gas engine' },
      'gas-turbine': { ja: 'ガスタービン', en: 'Gas turbine' },
      none: NONE,
    },
    tiles: [
      {
        answers: ['fuel-cell'],
        label: { ja: 'エネファーム', en: 'Ene-Farm' },
        note: { ja: '燃料電池で発電', en: 'Fuel cell' },
        thing: { ja: 'エネファーム', en: 'an Ene-Farm' },
        drawing: ['M10 43V5h20v38M34 43V13h20v30M5 43h54M15 11h10M15 36h10', 'M46 18l-6 10h8l-6 10'],
      },
      {
        answers: ['gas-engine', 'gas-turbine'],
        label: { ja: 'エコウィル', en: 'Ecowill' },
        note: { ja: 'エンジンで発電', en: 'Gas engine' },
        thing: { ja: 'エコウィル', en: 'an Ecowill' },
        drawing: ['M8 43V19h28v24M41 43V5h15v38M4 43h56M13 26h6M13 31h6M13 36h6', 'M30 24l-5 7h6l-5 7'],
      },
    ],
  },
  outputW: {
    field: 'output',
    flag: 'output-w',
    help: "the generator's rated output",
    name: { ja: '定格発電出力', en: 'Rated output' },
    kind: 'number',
    quantity: 'output',
  },
  roomHeating: {
    field: 'roomHeating',
    flag: 'room-heating',
    help: 'hot-water heating outside the bathroom',
    name: { ja: 'ガス温水暖房（床暖房など）', en: 'Gas hot-water heating' },
    kind: 'switch',
    tiles: [
      {
        answers: ['yes'],
        label: { ja: 'ガス床暖房', en: 'Floor heating' },
        note: { ja: '温水パネルも含む', en: 'Or hot-water panels' },
        thing: { ja: 'ガスの床暖房など', en: 'hot-water room heating' },
        drawing: ['M4 43l9-14h38l9 14zM23 29l-4 14M41 29l4 14', wave(22, 23) + wave(32, 23) + wave(42, 23)],
      },
    ],
  },
  centralHeating: {
    field: 'centralHeating',
    flag: 'central-heating',
    help: 'gas heats the whole home through hot-water pipes',
    name: { ja: 'セントラルヒーティング', en: 'Central heating' },
    kind: 'yes-no',
    tiles: [
      {
        answers: ['yes'],
        label: { ja: 'セントラル暖房', en: 'Central heating' },
        note: { ja: '家じゅうを温水で', en: 'Hot water, whole home' },
        thing: { ja: 'セントラルヒーティング', en: 'central heating' },
        drawing: ['M8 22L32 4l24 18M13 19v25h38V19', 'M21 26v12M28 26v12M36 26v12M43 26v12M18 32h28'],
      },
    ],
  },
  gasHeater: {
    field: 'gasHeater',
    flag: 'gas-heater',
    help: 'a room heater that burns gas',
    name: { ja: 'ガス暖房機', en: 'Gas room heater' },
    kind: 'choice',
    choices: GAS_HEATERS,
    names: {
      fan: { ja: 'ファンヒーター', en: 'Fan heater' },
      ff: { ja: 'FF式', en: 'FF heater' },
      none: NONE,
    },
    tiles: [
      {
        answers: ['fan'],
        label: { ja: 'ファンヒーター', en: 'Fan heater' },
        note: { ja: 'ガス式。ストーブも', en: 'Gas. Or a gas stove' },
        thing: { ja: 'ガスファンヒーター', en: 'a gas fan heater' },
        drawing: [
          'M16 9h32v32H16zM22 15h10M20 41v3M44 41v3M48 36c6 0 4 7 10 7',
          'M22 27h20M22 31h20M22 35h20',
        ],
      },
      {
        answers: ['ff'],
        label: { ja: 'FF式暖房機', en: 'FF heater' },
        note: { ja: 'ガス式。壁から排気', en: 'Gas, with a wall flue' },
        thing: { ja: 'FF式の暖房', en: 'an FF gas heater' },
        drawing: ['M8 14h34v29H8zM52 4v40M42 21h17v6H42M14 37h22', `M25 19${FLAME}`],
      },
    ],
  },
  bathDryer: {
    field: 'bathDryer',
    flag: 'bath-dryer',
    help: 'hot-water bathroom heater-dryer',
    name: { ja: 'ガス温水式の浴室暖房乾燥機', en: 'Gas bathroom heater-dryer' },
    kind: 'switch',
    tiles: [
      {
        answers: ['yes'],
        label: { ja: '浴室暖房乾燥機', en: 'Bathroom dryer' },
        note: { ja: 'ガス温水式', en: 'Heated by gas' },
        thing: { ja: 'ガスの浴室暖房乾燥機', en: 'a gas bathroom dryer' },
        drawing: [
          'M18 4h28v7H18zM7 30h50M10 30v4a8 8 0 0 0 8 8h28a8 8 0 0 0 8-8v-4M17 42v3M47 42v3',
          'M25 16l-3 9M32 16v9M39 16l3 9',
        ],
      },
    ],
  },
  condensingHeater: {
    field: 'condensingHeater',
    // The heater's size shares this flag, so giving a size says that the home has one.
    flag: 'condensing-heater',
    name: { ja: 'エコジョーズ（高効率給湯器）', en: 'Condensing water heater' },
    kind: 'switch',
    tiles: [
      {
        answers: ['yes'],
        label: { ja: 'エコジョーズ', en: 'Eco-Jozu' },
        note: { ja: '省エネ給湯器', en: 'Condensing boiler' },
        thing: { ja: 'エコジョーズ', en: 'a condensing water heater' },
        drawing: ['M19 3h26v34H19zM24 9h16M25 37v8M32 37v8M39 37v8', `M32 17${FLAME}`],
      },
    ],
  },
  heaterSize: {
    field: 'heaterSize',
    flag: 'condensing-heater',
    help: 'a condensing water heater of size N',
    name: { ja: '給湯器の号数', en: 'Water heater size' },
    kind: 'number',
    quantity: 'heaterSize',
  },
  housing: {
    field: 'housing',
    flag: 'housing',
    name: { ja: 'お住まいの種類', en: 'Type of home' },
    kind: 'choice',
    choices: HOUSINGS,
    names: {
      dedicated: { ja: '専用住宅', en: 'Home only' },
      mixed: { ja: '併用住宅', en: 'Home and business' },
      none: { ja: '住宅以外', en: 'Not a home' },
    },
  },
  meter: {
    field: 'meter',
    flag: 'meter',
    help: 'meter capacity, m3/h',
    name: { ja: 'ガスメーターの号数', en: 'Meter size' },
    kind: 'number',
    quantity: 'meter',
  },
} as const satisfies Record<Fact, FactRow>;

export const FACT_ROWS = Object.entries(FACTS) as [Fact, FactRow][];

/** Makes one thing for each fact, under the name that `make` gives it. */
export const fromFacts = <Value>(
  make: (row: FactRow, fact: Fact) => [string, Value],
): Record<string, Value> => Object.fromEntries(FACT_ROWS.map(([fact, row]) => make(row, fact)));

type Typed<Row> = Row extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Row extends { kind: 'number' }
    ? string
    : 'yes' | 'no';

/** The facts as they were typed. One that is blank or absent is unknown. */
export type FactInputs = {
  readonly [Each in Fact as (typeof FACTS)[Each]['field']]?: Typed<(typeof FACTS)[Each]> | '';
};

export const typedFact = (inputs: FactInputs, fact: Fact): string => inputs[FACTS[fact].field] ?? '';
