format: 1
supplier: nagano-toshi-gas
plan: hot-water-heating
effective: 2026-05-30
billsFrom: 2026-07-01 # 付則2
name: { ja: 家庭用ガス温水暖房契約, en: Hot-water heating plan }
shortName: { ja: 温水暖房契約, en: Heating plan }
pitch: { ja: 床暖房などをお使いの方に, en: For hot-water heating }

prices:
  tax: included
  source: &contract
    grade: contract
    asOf: 2026-05-30
    document: 長野都市ガス 家庭用ガス温水暖房契約（選択約款）
  clause: 別表1(1)
  seasons:
    - name: { ja: その他期, en: Off-season }
      months: [5, 6, 7, 8, 9, 10, 11]
      clause: 別表1(1)①・別表2
      bands:
        - { name: A, upTo: 25, basic: 859.00, unit: 170.51 }
        - { name: B, upTo: 76, basic: 1022.55, unit: 164.07 }
        - { name: C, upTo: 512, basic: 1519.97, unit: 157.54 }
        - { name: D, basic: 7103.78, unit: 146.64 }
    - name: { ja: 冬期, en: Winter }
      months: [12, 1, 2, 3, 4]
      clause: 別表1(1)②・別表3
      bands:
        - { name: A, upTo: 25, basic: 839.00, unit: 170.51 }
        - { name: B, upTo: 76, basic: 1027.99, unit: 163.03 }
        - { name: C, basic: 2063.99, unit: 149.42 }
  chargeRule: { source: *contract, clause: 別表1(3) }
  taxRule: { source: *contract, clause: 別表1(6) }

adjustment:
  average: { weights: { lng: 0.9593, lpg: 0.0538 }, source: *contract, clause: §7(3)② }
  base: { price: 85860, source: *contract, clause: §7(3)①③ }
  rate: { per100Yen: 0.077, plusTax: true, source: *contract, clause: §7(2) }

conditions:
  - { kind: housing, oneOf: [dedicated, mixed], source: *contract, clause: §4(1) }
  - { kind: heating, where: anywhere, source: *contract, clause: §3(5)・§4(1) }
  - { kind: meter, atMost: 16, source: *contract, clause: §4(2) }

discounts:
  - id: bath
    name: { ja: バス暖割, en: Bath discount }
    rates: [{ percent: 2 }]
    rounding: down
    noneAtZeroUsage: true
    source: *contract
    clause: 別表1(5)・別表4(1)
    conditions:
      - &room { kind: heating, where: room, source: *contract, clause: §9(1) }
      - &bathroom { kind: heating, where: bathroom, source: *contract, clause: §9(1) }
  - id: eco
    name: { ja: エコ割, en: Eco discount }
    rates: [{ percent: 2 }]
    rounding: down
    noneAtZeroUsage: true
    source: *contract
    clause: 別表1(5)・別表4(2)
    conditions:
      - &heater { kind: condensing-heater, atMost: 60, source: *contract, clause: §3(3)・§9(1) }
  - id: set
    name: { ja: セット割, en: Set discount }
    rates: [{ percent: 4 }]
    rounding: down
    noneAtZeroUsage: true
    source: *contract
    clause: 別表1(5)・別表4(3)
    conditions: [*room, *bathroom, *heater]

changeovers:
  - {
      openedFrom: 2026-05-27,
      suppliedBy: 2026-05-29,
      billsUntil: 2026-07-31,
      source: *contract,
      clause: 付則2,
    }

payment:
  deadline:
    days: 30
    clause: §7(5)
    source:
      grade: estimated
      asOf: 2026-12-21
      url: https://home.tokyo-gas.co.jp/gas/ryokin/entai.html
      note:
        ja: 支払期限日は一般ガス供給約款で決まるため、他社で一般的な「検針日の翌日から30日目」としています。
        en: The general supply terms set the due date, so we use the usual 30th day after the reading.
  late: { kind: interest, percent: 0.0274, waivedIfSupplierDelayed: true, source: *contract, clause: §8 }

terms:
  start:
    { countsFrom: acceptance, sameDayCounts: true, moveIn: if-accepted, source: *contract, clause: §5(3) }
  reapplyBar: { months: 12, after: any-leaving, toOtherPlans: true, source: *contract, clause: §5(4) }
  provisions:
    inspection: { source: *contract, clause: §4(3) }
    report-removal: { source: *contract, clause: §9(8)・§11(2) }
    may-end-when-unqualified: { source: *contract, clause: §11(2) }
    arrears: { source: *contract, clause: §5(5) }
    cancel-at-next-reading: { source: *contract, clause: §11(1)(3)(4) }
    leave-on-revision: { source: *contract, clause: §2(2) }
    clawback: { source: *contract, clause: §12(1) }
    discount-clawback: { source: *contract, clause: §12(2) }
    discount-at-next-reading: { source: *contract, clause: §9(1)〜(3)・(5)〜(9) }
