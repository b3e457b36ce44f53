import { deflateSync, inflateSync } from 'fflate';
import type { TariffFile } from '../../catalog/files.ts';
import { MOST_BYTES, pack, unpack, type Opened } from './content.ts';
import type { Snapshot } from '../snapshot.ts';

// #v1.<deflated JSON, base64url>.<checksum>. It is synchronous, because printing cannot wait.

const VERSION = 1;
const LONGEST_FRAGMENT = 16_000;

/** Deflate refers back to this, which keeps the QR code coarse. Changing it breaks every printed code. */
const DICTIONARY = new TextEncoder().encode(
  [
    '"terms":{"start":{"countsFrom":"acceptance","sameDayCounts":"true","moveIn":"if-accepted",',
    '"term":{"months":"12","countsFrom":"application","reapplyBar":{"after":"any-leaving","leaving-in-term",',
    '"changeBar":{"during":"provisions":{"inspection":"report-removal":"may-end-when-unqualified":"arrears":',
    '"cancel-at-next-reading":"leave-on-revision":"discount-clawback":"changeovers":[{"suppliedBy":"billsUntil":',
    '"payment":{"deadline":{"days":"30","late":{"kind":"surcharge","interest","waivedIfSupplierDelayed":',
    '"discounts":[{"id":"rates":[{"percent":"rounding":"down","noneAtZeroUsage":"warning":{"ja":"',
    '"conditions":[{"kind":"housing","oneOf":["dedicated","mixed"],{"kind":"meter","atMost":"onlyFor":"under":',
    '"adjustment":{"average":{"weights":{"lng":"0.9","lpg":"0.0","propane":"base":{"price":"',
    '"rate":{"per100Yen":"0.08","plusTax":"true","chargeRule":"taxRule":"clause":"別表1(","clause":"§',
    '"grade":"estimated","published","derived","contract","url":"https://www.","note":{"ja":"',
    '原料費調整は、同じとしています。料金表検針票家庭用ガス契約（選択約款）その他期冬期入力',
    '"tariffs":[{"format":"1","supplier":"","plan":"general","effective":"20","billsFrom":"20',
    '"name":{"ja":"一般料金","en":"General tariff"},"prices":{"tax":"included",',
    '"source":{"grade":"entered","asOf":"2026-","document":"',
    '"seasons":[{"months":["1","2","3","4","5","6","7","8","9","10","11","12"],',
    '"bands":[{"name":"A","upTo":"","basic":"","unit":""},{"name":"B","upTo":"',
    '{"usage":"","amount":"","yearAgo":"","year":2026,"periodStart":"2026-","periodEnd":"2026-',
    '"people":"","dwelling":"flat","subsidy":true,"meterUnknown":true,"discount":"","heaterSize":"24","gas-engine"',
    '{"inputs":{"supplier":"","housing":"dedicated","generator":"fuel-cell","output":"700","meter":"6",',
    '"roomHeating":"yes","bathDryer":"no","condensingHeater":"no","months":["","","",""],',
    '"from":"2027-01","fuel":{"kind":"recorded","month":"2026-',
  ].join(''),
);

/** Adler-32, as eight hex digits. */
function checksum(bytes: Uint8Array): string {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65_521;
    high = (high + low) % 65_521;
  }
  return (high * 0x1_00_00 + low).toString(16).padStart(8, '0');
}

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string): Uint8Array =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** Gives nothing if `openLink` would refuse it for its size. */
export function fragmentOf(snapshot: Snapshot): string | undefined {
  const json = new TextEncoder().encode(JSON.stringify(pack(snapshot)));
  if (json.length > MOST_BYTES) return undefined;
  const body = toBase64Url(deflateSync(json, { level: 9, dictionary: DICTIONARY }));
  const fragment = `#v${VERSION}.${body}.${checksum(json)}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

export function openLink(fragment: string, bundled: readonly TariffFile[]): Opened {
  if (fragment.length > LONGEST_FRAGMENT) return { fault: 'too-large' };
  const [mark = '', body = '', tail = ''] = fragment.split('.');
  if (Number(mark.slice(2)) > VERSION) return { fault: 'newer' };
  if (mark !== `#v${VERSION}`) return { fault: 'damaged' };
  // Whatever follows the checksum is ignored: mail programs take a closing bracket for part of a link.
  const expected = /^[\da-f]{8}/.exec(tail)?.[0];
  if (!expected) return { fault: 'cut-off' };

  let packed: unknown;
  try {
    // fflate drops what does not fit `out`, so one spare byte shows an overflow.
    const out = new Uint8Array(MOST_BYTES + 1);
    const json = inflateSync(fromBase64Url(body), { dictionary: DICTIONARY, out });
    if (json.length > MOST_BYTES) return { fault: 'too-large' };
    if (checksum(json) !== expected) return { fault: 'damaged' };
    packed = JSON.parse(new TextDecoder().decode(json));
  } catch {
    return { fault: 'damaged' };
  }
  return unpack(packed, bundled);
}
