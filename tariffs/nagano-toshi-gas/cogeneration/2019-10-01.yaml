format: 1
supplier: nagano-toshi-gas
plan: cogeneration
effective: 2019-10-01
name: { ja: 家庭用コージェネレーションシステム契約, en: Home cogeneration plan }
shortName: { ja: コージェネ契約, en: Cogeneration plan }
pitch: { ja: エネファームなどをお使いの方に, en: For an Ene-Farm or Ecowill }
reference: true
warning:
  ja: 2019年の約款の料金で、その後改定されている可能性が高いものです。一般料金との差には、7年分の料金改定の差も含まれます。
  en: These are 2019 prices and have probably been revised. Part of the gap to the general tariff is only the gap in years.

prices:
  tax: included
  source: &contract
    grade: contract
    asOf: 2019-10-01
    document: 長野都市ガス 家庭用コージェネレーションシステム契約（選択約款）
  clause: 別表1(1)
  seasons:
    - name: &other { ja: その他期, en: Off-season }
      months: [5, 6, 7, 8, 9, 10, 11]
      clause: 別表1(1)①・別表2
      bands:
        - { name: A, upTo: 25, basic: 712.80, unit: 116.00 }
        - { name: B, upTo: 76, basic: 922.28, unit: 107.62 }
        - { name: C, upTo: 512, basic: 1418.38, unit: 101.13 }
        - { name: D, basic: 6793.42, unit: 90.64 }
    - name: &winter { ja: 冬期, en: Winter }
      months: [12, 1, 2, 3, 4]
      clause: 別表1(1)②・別表3
      bands:
        - { name: A, upTo: 25, basic: 712.80, unit: 112.84 }
        - { name: B, upTo: 76, basic: 928.01, unit: 104.23 }
        - { name: C, basic: 2416.97, unit: 84.81 }
  chargeRule: { source: *contract, clause: 別表1(2) }
  taxRule: { source: *contract, clause: 別表1(4) }

adjustment:
  average: { weights: { lng: 0.9771, lpg: 0.0474 }, source: *contract, clause: §7(3)② }
  base: { price: 39560, source: *contract, clause: §7(3)①③ }
  rate: { per100Yen: 0.071, plusTax: true, source: *contract, clause: §7(2) }

conditions:
  - { kind: housing, oneOf: [dedicated, mixed], source: *contract, clause: §4(1) }
  - { kind: generator, oneOf: [fuel-cell, gas-engine], source: *contract, clause: §3(1)・§4(1) }
  - { kind: output, under: 3000, source: *contract, clause: §4(2) }
  - { kind: meter, atMost: 16, source: *contract, clause: §4(3) }

changeovers:
  - suppliedBy: 2019-09-30
    billsUntil: 2019-11-30
    taxPercent: 8
    source: *contract
    clause: 付則2(1)
    prices:
      tax: included
      source: *contract
      clause: 付則2(1)
      seasons:
        - name: *other
          months: [5, 6, 7, 8, 9, 10, 11]
          bands:
            - { name: A, upTo: 25, basic: 699.84, unit: 113.91 }
            - { name: B, upTo: 76, basic: 905.52, unit: 105.67 }
            - { name: C, upTo: 512, basic: 1392.60, unit: 99.30 }
            - { name: D, basic: 6669.91, unit: 89.00 }
        - name: *winter
          months: [12, 1, 2, 3, 4]
          bands:
            - { name: A, upTo: 25, basic: 699.84, unit: 110.80 }
            - { name: B, upTo: 76, basic: 911.14, unit: 102.34 }
            - { name: C, basic: 2373.03, unit: 83.27 }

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
    inspection: { source: *contract, clause: §4(4) }
    report-removal: { source: *contract, clause: §10(2) }
    may-end-when-unqualified: { source: *contract, clause: §10(2) }
    arrears: { source: *contract, clause: §5(5) }
    cancel-at-next-reading: { source: *contract, clause: §10(1)(3)(4) }
    leave-on-revision: { source: *contract, clause: §2(2) }
    clawback: { source: *contract, clause: §11 }
