format: 1
supplier: tokyo-gas
plan: cd-energy
effective: 2026-02-01 # the first month in which we saw it hold
name: { ja: CDエナジー ベーシックガス, en: CD Energy Basic Gas plan }
shortName: { ja: CDエナジー, en: CD Energy plan }
pitch: { ja: ベーシックガス, en: Basic Gas }
seller:
  name: { ja: CDエナジー, en: CD Energy }
  url: https://www.cdedirect.co.jp/
secondHand: true
warning:
  ja: 東京ガスは2026年11月に値上げしました。このプランも今後値上げされると、おトク額は小さくなります。
  en: Tokyo Gas raised its prices in November 2026. If this plan follows, the saving will shrink.

prices:
  tax: included
  source:
    grade: derived
    asOf: 2026-02-01
    url: https://github.com/Ryotaro49/denki-gas-hikaku-osaka
    note:
      ja: 第三者が書き写した料金表で、区分の境目での連続性と、別の資料にある単位料金2件で確かめています。
      en: A third party’s transcription, checked at its band edges and against two unit prices in another source.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 735.46, unit: 140.76 }
        - { name: B, upTo: 80, basic: 1022.38, unit: 126.42 }
        - { name: C, upTo: 200, basic: 1193.39, unit: 124.28 }
        - { name: D, upTo: 500, basic: 1833.02, unit: 121.08 }
        - { name: E, upTo: 800, basic: 6100.61, unit: 112.54 }
        - { name: F, basic: 12065.05, unit: 105.09 }

adjustment:
  average:
    weights: { lng: 0.9479, lpg: 0.0546 }
    source: &formula
      grade: published
      asOf: 2026-02-01
      url: https://www.cdedirect.co.jp/agreement/gas/about_gencho/
  base: { price: 57250, source: *formula }
  rate: { per100Yen: 0.081, plusTax: true, source: *formula }
