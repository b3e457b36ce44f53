format: 1
supplier: tokyo-gas
plan: general
effective: 2026-11-01 # it prices the readings of November on
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source:
    grade: derived
    asOf: 2026-09-29
    document: 東京ガス プレスリリース（2026年9月29日）
    note:
      ja: 第三者が書き写した料金表で、区分の境目での連続性と、公表された単位料金1件で確かめています。
      en: A third party’s transcription, checked at its band edges and against one printed unit price.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 909.00, unit: 170.81 }
        - { name: B, upTo: 80, basic: 1206.00, unit: 155.96 }
        - { name: C, upTo: 200, basic: 1382.00, unit: 153.76 }
        - { name: D, upTo: 500, basic: 2042.00, unit: 150.46 }
        - { name: E, upTo: 800, basic: 6442.00, unit: 141.66 }
        - { name: F, basic: 12602.00, unit: 133.96 }

adjustment:
  average:
    weights: { lng: 0.9479, lpg: 0.0546 }
    source: &fitted
      grade: estimated
      asOf: 2026-11-01
      note:
        ja: 改定後の原料費調整の式がわからないため、改定前の係数を使い、基準価格を2026年11月の調整額に合わせています。上限は不明です。
        en: We lack the revised formula, so the old weights and rate stand in, with a base price fitted to November 2026. No cap is known.
  base: { price: 84950, source: *fitted }
  rate: { per100Yen: 0.081, plusTax: true, source: *fitted }
