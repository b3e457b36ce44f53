format: 1
supplier: toho-gas
plan: general
effective: 2023-03-01
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source: &copy
    grade: derived
    asOf: 2023-03-01
    url: https://www.tohogas.co.jp/corporate-n/press/1254723_1342.html
    note:
      ja: 第三者が書き写した料金表で、区分の境目での連続性と、公表された単位料金1件で確かめています。
      en: A third party’s transcription, checked at its band edges and against one printed unit price.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 759.00, unit: 210.52 }
        - { name: B, upTo: 50, basic: 1588.88, unit: 169.03 }
        - { name: C, upTo: 100, basic: 1833.33, unit: 164.14 }
        - { name: D, upTo: 250, basic: 2077.77, unit: 161.70 }
        - { name: E, upTo: 500, basic: 2648.14, unit: 159.41 }
        - { name: F, basic: 7109.25, unit: 150.49 }

adjustment:
  average: { weights: { lng: 0.9576, lpg: 0.0466 }, cap: 133360, source: *copy }
  base: { price: 83350, source: *copy }
  rate: { per100Yen: 0.081, plusTax: true, source: *copy }
