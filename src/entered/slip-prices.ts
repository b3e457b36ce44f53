import type { EditionDocument } from '../catalog/edition-schema.ts';
import { pathOf, type TariffDocument } from '../catalog/files.ts';
import { sameData } from '../storage/records.ts';
import { bandsOf, withBands, type BandDraft } from './documents.ts';
import { isEdition, type Shelf } from './entered.ts';

/**
 * The entered tariffs with the site's prices back in place of those that one slip set, as when its month was wrong or its
 * amount has gone. This gives nothing if the slip, by its `title`, set no prices.
 */
export function withoutSlipPrices(
  { bundled, tariffs }: Shelf,
  supplier: string,
  title: string,
): TariffDocument[] | undefined {
  const isSlips = ({ source }: BandDraft): boolean => source?.document === title;
  const siteOf = (document: TariffDocument): EditionDocument | undefined =>
    isEdition(document) &&
    document.supplier === supplier &&
    document.prices.source.grade !== 'entered' &&
    bandsOf(document).some(isSlips)
      ? (bundled.files.find(({ path }) => path === pathOf(document))?.data as EditionDocument | undefined)
      : undefined;
  if (!tariffs.some(siteOf)) return undefined;
  return tariffs.flatMap((document): TariffDocument[] => {
    const site = siteOf(document);
    if (!site || !isEdition(document)) return [document];
    const [own, sites] = [bandsOf(document), bandsOf(site)];
    const prices = withBands(document.prices, (band) => (isSlips(band) && sites[own.indexOf(band)]) || band);
    const rest = { ...document, prices, printedAdjustment: undefined };
    return sameData(bandsOf(rest), sites) ? [] : [rest];
  });
}
