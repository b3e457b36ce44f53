format: 1
supplier: joetsu
plan: plan-1
effective: 2026-12-01
name: エコトクプラン
prices:
  tax: included
  source: { grade: entered, asOf: 2026-12-21, document: 利用者が入力した料金表 }
  seasons:
    - months: [ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 ]
      bands:
        - { name: A, basic: 1364, unit: 80.48 }
