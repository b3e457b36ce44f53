/** A short checksum of a text, in lower-case letters and digits. Stored identifiers are made with it, so it must never change. */
export const digestOf = (text: string): string =>
  [...text].reduce((total, letter) => (total * 31 + (letter.codePointAt(0) ?? 0)) % 36 ** 6, 0).toString(36);
