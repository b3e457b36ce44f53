format: 1
supplier: hokkaido-gas
plan: cogeneration
effective: 2026-01-01
name: { ja: 家庭用コージェネレーション, en: Home cogeneration plan }
shortName: { ja: コージェネ契約, en: Cogeneration plan }
pitch: { ja: エネファームなどをお使いの方に, en: For an Ene-Farm or Ecowill }

prices:
  tax: included
  source:
    grade: derived
    asOf: 2026-01-01
    url: https://www.hokkaido-gas.co.jp/home/ryo-kin/menu/ryokinhyo.html
    note:
      ja: 年の記載がない1月の料金表を2026年のものとみなし、その月の調整額15.33円を引いています。誤差はどのプランにも同じようにかかり、おトク額は変わりません。
      en: A January’s table without a year, taken as 2026's, less that month’s adjustment of ¥15.33. An error there moves every plan alike, and no saving.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 15, basic: 3135.00, unit: 121.56 }
        - { name: B, upTo: 30, basic: 3509.00, unit: 96.62 }
        - { name: C, upTo: 80, basic: 3740.00, unit: 88.92 }
        - { name: D, basic: 4719.00, unit: 76.68 }

adjustment:
  average:
    weights: { lng: 0.9503, propane: 0.0546 }
    source: &formula
      grade: published
      asOf: 2026-01-01
      url: https://www.hokkaido-gas.co.jp/home/ryo-kin/genryo.html
  base: { price: 66310, source: *formula }
  rate:
    per100Yen: 0.084
    plusTax: true
    source:
      grade: derived
      asOf: 2026-01-01
      note:
        ja: 調整の係数は、公表された単位料金の月ごとの動きから求めています。上限は不明です。
        en: The coefficient is worked out from the monthly steps of published unit prices. No cap is known.

conditions:
  - kind: generator
    oneOf: [fuel-cell, gas-engine]
    source:
      grade: estimated
      asOf: 2026-01-01
      note:
        ja: 約款を入手できていないため、プランの名前から推測した条件です。
        en: We lack the contract, so this is our reading of the plan’s name.
