format: 1
supplier: tsuyama-gas
plan: general
effective: 2019-10-01 # assumed to be the fuel-cell contract's
name: { ja: 一般料金, en: General tariff }

# The page prints 845.64 / 277.45, 910.44 / 270.97, 1,909.44 / 231.01 and 3,862.51 / 211.47. Times 1.10 / 1.08,
# the first two are bands A and B of the fuel-cell contract, so the page shows the 8% table.
prices:
  tax: included
  source:
    grade: derived
    asOf: 2023-10-27
    document: エネチェンジ 津山ガスの料金ページ
    note:
      ja: 比較サイトに掲載された消費税8%の料金表を、10%に換算しています。
      en: A comparison site’s table at 8% tax, converted to 10%.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 10, basic: 861.30, unit: 282.59 }
        - { name: B, upTo: 25, basic: 927.30, unit: 275.99 }
        - { name: C, upTo: 100, basic: 1944.80, unit: 235.29 }
        - { name: D, basic: 3934.04, unit: 215.39 }

adjustment:
  average:
    weights: { lng: 0.9763, propane: 0.0257 }
    source: &assumed
      grade: estimated
      asOf: 2019-10-01
      document: 津山ガス 家庭用燃料電池契約約款 §8
      note:
        ja: 原料費調整は、燃料電池契約と同じとしています。
        en: The fuel adjustment is assumed to be the fuel-cell plan’s.
  base: { price: 78420, source: *assumed }
  rate: { per100Yen: 0.088, plusTax: true, source: *assumed }

payment:
  deadline:
    days: 20
    source: &usual
      grade: estimated
      asOf: 2019-10-01
      note:
        ja: 支払期限と遅れた場合の扱いは、同じガス会社の選択約款と同じとしています。
        en: The deadline and the cost of paying late are assumed to be those of the supplier’s optional plans.
  late: { kind: surcharge, percent: 3, source: *usual }
