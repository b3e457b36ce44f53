import {
  evaluate,
  yearOfInputs,
  type Evaluation,
  type PreparedYear,
  type YearInputs,
} from '../../advice/evaluate.ts';
import type { Inputs } from '../../advice/inputs.ts';
import type { Fault } from '../../catalog/fault.ts';
import { supplierOf, type TariffDocument, type TariffFile } from '../../catalog/files.ts';
import { loadCatalog, loadEntered } from '../../catalog/load.ts';
import type { Day } from '../../engine/calendar.ts';
import type { Catalog } from '../../engine/tariff.ts';
import { enteredTariffs } from '../../storage/draft.ts';
import { tariffsOf, type Snapshot } from '../../storage/snapshot.ts';
import type { AppState } from './state.ts';

export interface TariffsInForce {
  readonly bundled: { readonly files: readonly TariffFile[]; readonly catalog: Catalog };
  readonly entered: readonly TariffDocument[];
  /** The entered tariffs that are priced with. A fault leaves out its own supplier's, and no other's. */
  readonly sound: readonly TariffDocument[];
  readonly faults: readonly Fault[];
  /** The bundled catalog with the sound entered tariffs on top. */
  readonly catalog: Catalog;
}

/** All that follows from the state. The board, saving, sending and printing all read this, so they cannot disagree. */
export interface Derived {
  readonly tariffs: TariffsInForce;
  readonly evaluation: Evaluation;
  /** What a visit or a link carries: the answers, with the entered tariffs that priced them. */
  readonly snapshot: Snapshot;
}

/** Keeps the last result, and works again only when one of the `keys` of the arguments has changed. */
function memoised<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
  keysOf: (...args: Args) => unknown[] = (...args) => args,
): (...args: Args) => Result {
  let last: { keys: unknown[]; result: Result } | undefined;
  return (...args) => {
    const keys = keysOf(...args);
    if (last?.keys.length !== keys.length || last.keys.some((key, at) => key !== keys[at]))
      last = { keys, result: work(...args) };
    return last.result;
  };
}

function inForce(bundled: TariffsInForce['bundled'], entered: readonly TariffDocument[]): TariffsInForce {
  const { catalog, faults } =
    entered.length > 0 ? loadEntered(bundled.files, entered) : { ...bundled, faults: [] };
  if (catalog) return { bundled, entered, sound: entered, faults, catalog };
  const sound = entered.filter(
    (document) => !faults.some(({ path }) => path.startsWith(`${supplierOf(document)}/`)),
  );
  const rest = loadEntered(bundled.files, sound).catalog;
  return { bundled, entered, sound: rest ? sound : [], faults, catalog: rest ?? bundled.catalog };
}

/** Gives the function that derives from any state with these bundled tariffs. Each step is redone only when it must be. */
export function deriveWith(files: readonly TariffFile[]): (state: AppState) => Derived {
  const loaded = loadCatalog(files).catalog;
  if (!loaded) throw new Error('catalog.json does not pass the tariff check.');
  const bundled = { files, catalog: loaded };

  const tariffsFor = memoised((...sources: Parameters<typeof enteredTariffs>) =>
    inForce(bundled, enteredTariffs(...sources)),
  );
  const yearFor = memoised(
    (catalog: Catalog, inputs: YearInputs, today: Day) => yearOfInputs(catalog, inputs, today),
    (catalog, { supplier, from, fuel, subsidy }, today) => [catalog, supplier, from, fuel, subsidy, today],
  );
  const evaluationFor = memoised(
    (
      catalog: Catalog,
      inputs: Inputs,
      today: Day,
      year: PreparedYear,
      sendersPrices: boolean,
    ): Evaluation => {
      const { advice, ...rest } = evaluate(catalog, inputs, today, year);
      return { ...rest, advice: advice && { ...advice, sendersPrices } };
    },
    // The what-if answers rest on the advice, and do not change it.
    (_catalog, inputs, _today, ...rest) => [
      ...rest,
      ...Object.entries({ ...inputs, fuelCell: undefined, change: undefined }).flat(),
    ],
  );
  const derivedFor = memoised(
    (tariffs: TariffsInForce, inputs: Inputs, today: Day, received: boolean): Derived => {
      const { catalog, sound } = tariffs;
      const snapshot = { inputs, tariffs: tariffsOf(sound, inputs.supplier) };
      const sendersPrices = received && (inputs.fuel.kind !== 'recorded' || snapshot.tariffs.length > 0);
      const year = yearFor(catalog, inputs, today);
      return { tariffs, snapshot, evaluation: evaluationFor(catalog, inputs, today, year, sendersPrices) };
    },
  );

  return ({ draft: { inputs, visit, origin }, tariffs, today }) =>
    derivedFor(
      tariffsFor(tariffs, visit?.borrowed, origin?.tariffs),
      inputs,
      today,
      origin?.kind === 'received',
    );
}
