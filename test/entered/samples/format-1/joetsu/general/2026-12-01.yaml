format: 1
supplier: joetsu
plan: general
effective: 2026-12-01
name: { ja: 一般料金, en: General tariff }
prices:
  tax: included
  source: { grade: entered, asOf: 2026-12-21, document: 利用者が入力した料金表 }
  seasons:
    - months: [ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 ]
      bands:
        - { name: A, upTo: 25, basic: 374, unit: 122.50 }
        - { name: B, upTo: 150, basic: 418, unit: 120.73 }
        - { name: C, basic: 638, unit: 119.27 }
