/** Wording in both languages. The engine carries it from the tariff data and never reads it. */
export interface Text {
  readonly ja: string;
  readonly en: string;
}
