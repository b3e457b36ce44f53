format: 1
supplier: tokyo-gas
plan: yuttari-eco
effective: 2026-02-01 # the first month in which we saw it hold
name: { ja: 湯ったりエコぷらん, en: Yuttari Eco plan }
pitch: { ja: エコジョーズをお使いの方に, en: For a condensing water heater }
secondHand: true

prices:
  tax: included
  source: &hearsay
    grade: estimated
    asOf: 2026-02-01
    note:
      ja: 湯ったりエコぷらんの「一般料金から3%引き」は第三者の資料1件によるもので、割引の上限は不明です。
      en: The Yuttari Eco plan’s 3% off the general tariff is from one third party, and its cap is unknown.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands: general

conditions:
  - { kind: condensing-heater, source: *hearsay }

discounts:
  - id: eco
    name: { ja: 3%割引, en: 3% discount }
    automatic: true
    rates: [{ percent: 3 }]
    rounding: down
    source: *hearsay
