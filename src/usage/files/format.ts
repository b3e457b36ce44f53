import type { ForeignFormat } from './outcome.ts';

const SIGNATURES: readonly (readonly [ForeignFormat, RegExp])[] = [
  ['archive', /^504b0(304|506)/],
  // A workbook with a password has the container of an old .xls.
  ['old-excel', /^d0cf11e0/],
  ['pdf', /^255044462d/],
  // PNG, JPEG, GIF, TIFF, WebP and HEIC.
  ['image', /^(89504e47|ffd8ff|47494638|49492a00|4d4d002a|52494646.{8}57454250|.{8}66747970)/],
  // <?xml, <!DOCTYPE, <html and <table, which some sites send under the name of a workbook.
  ['markup', /^(efbbbf)?3c(3f786d6c|21[46]4[46]f|[46]8[57]4[46]d[46]c|[57]4[46]1[46]2[46]c)/],
];

/** The format that a file's first bytes announce, if any. */
export function formatOf(bytes: Uint8Array): ForeignFormat | undefined {
  const head = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}
