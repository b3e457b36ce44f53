import { answerBill, type BillRequest, type BillResponse } from './api/bill.ts';
import { compareResponse, type CompareResponse } from './api/compare-response.ts';
import { answerQuestion, questionOf, type CompareRequest } from './api/compare.ts';
import { fuelCellResponse, type FuelCellResponse } from './api/fuel-cell-response.ts';
import { answerFuelCell, fuelCellQuestionOf, type FuelCellRequest } from './api/fuel-cell.ts';
import type { ProspectResponse, ProspectsRequest, ProspectsResponse } from './api/prospects.ts';
import { catalogWith, checkedCatalog, tariffTextsOf } from './api/tariffs.ts';
import { whatIfResponse, type WhatIfResponse } from './api/what-if-response.ts';
import { answerWhatIf, whatIfQuestionOf, type WhatIfRequest } from './api/what-if.ts';
import { parseFiles, type TariffText } from './catalog/parse.ts';
import { dayInJapan } from './engine/calendar.ts';
import type { Catalog } from './engine/tariff.ts';

export { InputError } from './api/request.ts';
export type {
  BillRequest,
  BillResponse,
  Catalog,
  CompareRequest,
  CompareResponse,
  FuelCellRequest,
  FuelCellResponse,
  ProspectResponse,
  ProspectsRequest,
  ProspectsResponse,
  TariffText,
  WhatIfRequest,
  WhatIfResponse,
};

/** The bundled tariffs, fuel prices, subsidies and tax rates. */
export const catalog: Catalog = catalogWith({ files: [] });

/** The bundled catalog with more tariff files. Throws an `InputError` that names each file, field and fault. */
export function loadTariffs(files: readonly TariffText[]): Catalog {
  return catalogWith(parseFiles(tariffTextsOf(files)));
}

/** Prices one bill. Throws an `InputError` if it cannot be priced. */
export function bill(request: BillRequest, tariffs: Catalog = catalog): BillResponse {
  return answerBill(request, checkedCatalog(tariffs));
}

/** Prices a home's next twelve bills under every plan of its supplier. Throws an `InputError` on bad input. */
export function compare(request: CompareRequest, tariffs: Catalog = catalog): CompareResponse {
  return compareResponse(
    answerQuestion(questionOf(request), checkedCatalog(tariffs), dayInJapan(Date.now())),
  );
}

/** Weighs a fuel cell on a home's gas and electricity together. Throws an `InputError` on bad input. */
export function weighFuelCell(request: FuelCellRequest, tariffs: Catalog = catalog): FuelCellResponse {
  return fuelCellResponse(
    answerFuelCell(fuelCellQuestionOf(request), checkedCatalog(tariffs), dayInJapan(Date.now())),
  );
}

/** Weighs new equipment, or more or fewer people, on all of a home's bills. Throws an `InputError` on bad input. */
export function whatIf(request: WhatIfRequest, tariffs: Catalog = catalog): WhatIfResponse {
  return whatIfResponse(
    answerWhatIf(whatIfQuestionOf(request), checkedCatalog(tariffs), dayInJapan(Date.now())),
  );
}

/** Ranks a billing file's customers by their saving. Rejects with an `InputError` if the file as a whole cannot be read. */
export async function prospects(
  request: ProspectsRequest,
  tariffs: Catalog = catalog,
): Promise<ProspectsResponse> {
  const { answerProspects } = await import('./api/prospects.ts');
  return answerProspects(request, checkedCatalog(tariffs), dayInJapan(Date.now()));
}
