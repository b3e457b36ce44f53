format: 1
supplier: tokyo-gas
plan: tepco
effective: 2026-02-01 # the first month in which we saw it hold
name: { ja: 東京電力エナジーパートナー とくとくガスプラン, en: TEPCO Tokutoku Gas plan }
shortName: { ja: 東京電力, en: TEPCO plan }
pitch: { ja: とくとくガスプラン, en: Tokutoku Gas }
seller:
  name: { ja: 東京電力, en: TEPCO }
  url: https://www.tepco.co.jp/ep/
secondHand: true
warning:
  ja: 東京ガスは2026年11月に値上げしました。このプランも今後値上げされると、おトク額は小さくなります。
  en: Tokyo Gas raised its prices in November 2026. If this plan follows, the saving will shrink.

prices:
  tax: included
  source:
    grade: published
    asOf: 2026-02-01
    url: https://www.tepco.co.jp/en/ep/rates/gasprice-e.html
    note:
      ja: 日付のないページの料金表です。
      en: The page has no date.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 736.23, unit: 140.94 }
        - { name: B, upTo: 80, basic: 1024.32, unit: 126.54 }
        - { name: C, upTo: 200, basic: 1195.04, unit: 124.40 }
        - { name: D, upTo: 500, basic: 1835.24, unit: 121.20 }
        - { name: E, upTo: 800, basic: 6103.24, unit: 112.67 }
        - { name: F, basic: 12078.44, unit: 105.20 }

adjustment:
  average:
    weights: { lng: 0.9479, lpg: 0.0546 }
    source: &formula
      grade: estimated
      asOf: 2026-11-01
      note:
        ja: 2026年11月の単位料金から、東京ガスの改定前と同じ式と推定しています。上限は不明です。
        en: From its unit prices of November 2026, we take it to follow Tokyo Gas’s old formula. No cap is known.
  base: { price: 57250, source: *formula }
  rate: { per100Yen: 0.081, plusTax: true, source: *formula }

conditions:
  - kind: stated
    text: { ja: 電気も東電, en: TEPCO electricity }
    source:
      grade: published
      asOf: 2026-02-01
      url: https://www.tepco.co.jp/en/ep/rates/gasprice-e.html
      note:
        ja: このページは電気の契約を条件としていますが、条件としていない資料もあります。
        en: This page requires its electricity, and another source does not.
