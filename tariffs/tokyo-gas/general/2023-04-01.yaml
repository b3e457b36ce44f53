format: 1
supplier: tokyo-gas
plan: general
effective: 2023-04-01
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source: &copy
    grade: derived
    asOf: 2023-04-01
    url: https://home.tokyo-gas.co.jp/gas/ryokin/ippan/index.html
    note:
      ja: 第三者が書き写した料金表で、区分の境目での連続性と、公表された単位料金1件で確かめています。
      en: A third party’s transcription, checked at its band edges and against one printed unit price.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 759.00, unit: 145.31 }
        - { name: B, upTo: 80, basic: 1056.00, unit: 130.46 }
        - { name: C, upTo: 200, basic: 1232.00, unit: 128.26 }
        - { name: D, upTo: 500, basic: 1892.00, unit: 124.96 }
        - { name: E, upTo: 800, basic: 6292.00, unit: 116.16 }
        - { name: F, basic: 12452.00, unit: 108.46 }

adjustment:
  average: { weights: { lng: 0.9479, lpg: 0.0546 }, cap: 156200, source: *copy }
  base: { price: 57250, source: *copy }
  rate: { per100Yen: 0.081, plusTax: true, source: *copy }
