format: 1
supplier: tokyo-gas
plan: gas-one
effective: 2026-10-01 # the first month in which we saw it hold
name: { ja: ガスワン 都市ガスハッピープラン, en: Gas One Happy plan }
shortName: { ja: ガスワン, en: Gas One plan }
pitch: { ja: 都市ガスハッピープラン, en: Happy plan }
seller:
  name: { ja: ガスワン, en: Gas One }
  url: https://www.saisan.net/
secondHand: true
warning:
  ja: 東京ガスは2026年11月に値上げしました。このプランも今後値上げされると、おトク額は小さくなります。
  en: Tokyo Gas raised its prices in November 2026. If this plan follows, the saving will shrink.

prices:
  tax: included
  source:
    grade: derived
    asOf: 2026-10-01
    url: https://github.com/hippop81/tokyo-energy-compare
    note:
      ja: 第三者が書き写した料金表です。80 m³までの2区分だけが載っています。
      en: A third party’s transcription, which has only the two bands up to 80 m³.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 728.64, unit: 139.49 }
        - { name: B, upTo: 80, basic: 1013.76, unit: 125.23 }
        - name: C
          upTo: 200
          basic: 1182.72
          unit: 123.12
          source: &scaled
            grade: estimated
            asOf: 2026-10-01
            note:
              ja: ガスワンの80 m³を超える区分は、東京ガスの改定前の料金の96%と推定しています。
              en: Gas One’s prices above 80 m³ are estimated as 96% of Tokyo Gas’s old table.
        - { name: D, upTo: 500, basic: 1816.32, unit: 119.96, source: *scaled }
        - { name: E, upTo: 800, basic: 6040.32, unit: 111.51, source: *scaled }
        - { name: F, basic: 11953.92, unit: 104.12, source: *scaled }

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
