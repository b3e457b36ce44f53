format: 1
supplier: nagano-toshi-gas
plan: general
effective: 2026-05-30
billsFrom: 2026-07-01
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source:
    grade: estimated
    asOf: 2026-05-30
    likely: higher
    document: 長野都市ガス 家庭用ガス温水暖房契約（選択約款）別表2
    note:
      ja: 一般料金表を入手できていないため、温水暖房契約の「その他期」の料金で代用しています。実際の一般料金は、これより高い可能性があります。
      en: We lack the general tariff, so the heating plan’s off-season prices stand in for it. The real ones are probably higher.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 25, basic: 859.00, unit: 170.51 }
        - { name: B, upTo: 76, basic: 1022.55, unit: 164.07 }
        - { name: C, upTo: 512, basic: 1519.97, unit: 157.54 }
        - { name: D, basic: 7103.78, unit: 146.64 }

adjustment:
  average:
    weights: { lng: 0.9593, lpg: 0.0538 }
    source: &assumed
      grade: estimated
      asOf: 2026-05-30
      document: 長野都市ガス 家庭用ガス温水暖房契約（選択約款）§7
      note:
        ja: 原料費調整は、温水暖房契約と同じとしています。
        en: The fuel adjustment is assumed to be the heating plan’s.
  base: { price: 85860, source: *assumed }
  rate: { per100Yen: 0.077, plusTax: true, source: *assumed }

payment:
  deadline:
    days: 30
    source: &usual
      grade: estimated
      asOf: 2026-05-30
      note:
        ja: 支払期限と遅れた場合の扱いは、同じガス会社の選択約款と同じとしています。
        en: The deadline and the cost of paying late are assumed to be those of the supplier’s optional plans.
  late: { kind: interest, percent: 0.0274, waivedIfSupplierDelayed: true, source: *usual }
