format: 1
supplier: miyazaki-gas
plan: eco-e
effective: 2019-10-01
name: { ja: エコeプラン, en: Eco-e plan }
pitch: { ja: エネファームなどをお使いの方に, en: For an Ene-Farm or Ecowill }

prices:
  tax: included
  source: &contract
    grade: contract
    asOf: 2019-10-01
    document: 宮崎ガス 家庭用コージェネレーションシステム契約（選択約款）〈エコeプラン〉
  clause: 別表1・3・4
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 13, basic: 752.40, unit: 248.46 }
        - { name: B, basic: 3080.00, unit: 75.95 }
  # Floored to the yen, as the supplier's published examples are.
  chargeRule:
    clause: 別表2(1)
    source: { grade: published, asOf: 2023-01-01, url: 'https://miyazakigas.co.jp/?p=17716' }
  # 別表2(3) cuts the tax to 0.01 yen and §3(3) to the yen. We show whole yen.
  taxRule: { source: *contract, clause: §3(3)・別表2(3) }

# §8 adopts the general tariff's adjustment.
adjustment:
  average:
    weights: { lng: 0.9099, propane: 0.0490 }
    clause: §8
    source:
      grade: estimated
      asOf: 2024-07-01
      url: https://www.miyazakigas.co.jp/news/news-1161/
      note:
        ja: 原料の構成比は公表された単位料金からの推定で、最大0.09円/m³の誤差があります。どのプランにも同じようにかかるため、おトク額にはほとんど影響しません。
        en: The fuel weights are fitted to published unit prices and miss by up to ¥0.09/m³. They move every plan alike and hardly touch the saving.
  base:
    price: 40710
    clause: §8
    source:
      grade: published
      asOf: 2023-01-01
      document: 宮崎ガス 単位料金のお知らせ
      url: https://miyazakigas.co.jp/?p=17716
  rate:
    per100Yen: 0.088
    plusTax: true
    clause: §8
    source:
      grade: derived
      asOf: 2024-07-01
      url: https://www.miyazakigas.co.jp/news/news-1161/
      note:
        ja: 調整の係数は、公表された10か月分の単位料金をすべて再現する唯一の値です。
        en: The coefficient is the only one that reproduces ten published months.

conditions:
  - { kind: housing, oneOf: [dedicated, mixed], source: *contract, clause: §4(1) }
  - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *contract, clause: §3(1)・§4(1) }
  - { kind: output, atMost: 5000, source: *contract, clause: §4(2) }
  - { kind: meter, atMost: 10, onlyFor: mixed, source: *contract, clause: §4(1) }

payment:
  deadline: { days: 20, source: *contract, clause: §7(1) }
  late: { kind: surcharge, percent: 3, source: *contract, clause: §7(1) }

terms:
  start:
    countsFrom: acceptance
    sameDayCounts: true
    moveIn: if-accepted
    source:
      grade: estimated
      asOf: 2019-10-01
      note:
        ja: 約款に開始日の定めがないため、次の検針日の翌日からとしています。
        en: The contract names no start day, so we assume the day after the next reading.
  term: { months: 12, countsFrom: change, source: *contract, clause: §5(3) }
  reapplyBar: { months: 12, after: leaving-in-term, fromOtherPlans: true, source: *contract, clause: §5(4) }
  changeBar: { during: term, source: *contract, clause: §5(5) }
  provisions:
    may-end-when-unqualified: { source: *contract, clause: §10(2) }
    arrears: { source: *contract, clause: §5(6) }
    arrears-bar-general: { source: *contract, clause: §5(7) }
    cancel-by-agreement: { source: *contract, clause: §10(1) }
    whole-basic-charge-on-closing: { source: *contract, clause: §7(3) }
