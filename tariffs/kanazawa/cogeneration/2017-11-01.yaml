format: 1
supplier: kanazawa
plan: cogeneration
effective: 2017-11-01
name: { ja: 家庭用コージェネレーションシステム契約, en: Home cogeneration plan }
shortName: { ja: コージェネ契約, en: Cogeneration plan }
pitch: { ja: エネファームなどをお使いの方に, en: For an Ene-Farm or Ecowill }
reference: true
warning:
  ja: 金沢市が2017年に定めた条件です。ガス事業は2022年4月に金沢エナジーへ引き継がれたため、現在は内容が変わっている可能性があります。
  en: These are the city’s terms of 2017. Its gas business passed to Kanazawa Energy in April 2022, so they may have changed.

prices:
  tax: excluded
  source: &contract
    grade: contract
    asOf: 2017-11-01
    document: 金沢市 選択供給条件説明書（家庭用コージェネレーションシステム契約）
  clause: §3(4)・別表2(1)
  seasons:
    - name: { ja: 冬期以外, en: Off-season }
      months: [4, 5, 6, 7, 8, 9, 10, 11]
      bands:
        - { name: A, upTo: 15, basic: 620, unit: 247.96 }
        - { name: B, basic: 2830, unit: 101.00 }
    - name: { ja: 冬期, en: Winter }
      months: [12, 1, 2, 3]
      bands:
        - { name: C, upTo: 25, basic: 620, unit: 247.96 }
        - { name: D, basic: 4000, unit: 113.10 }
  chargeRule:
    clause: 別表1(1)
    source:
      grade: estimated
      asOf: 2017-11-01
      note:
        ja: 税抜料金の端数処理は定めがないため、業界の慣行どおり切り捨てとしています。
        en: The terms do not say how the charge before tax is rounded. We floor it, as the industry does.
  taxRule: { source: *contract, clause: §3(5)・§10(1) }

adjustment:
  average: { weights: { lng: 0.9273, propane: 0.0775 }, cap: 143250, source: *contract, clause: §11(2)② }
  base: { price: 89530, source: *contract, clause: §11(2)①③ }
  rate: { per100Yen: 0.082, plusTax: false, source: *contract, clause: §11(1) }

# §4 asks for "either" of ① and ②, where its peers ask for both.
conditions:
  - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *contract, clause: §3(1)・§4 }
  - { kind: housing, oneOf: [dedicated, mixed], either: ①, source: *contract, clause: §4① }
  - { kind: meter, atMost: 10, onlyFor: mixed, either: ①, source: *contract, clause: §4① }
  - { kind: output, atLeast: 700, atMost: 5000, either: ②, source: *contract, clause: §4② }

payment:
  deadline: { days: 20, source: *contract, clause: §10(1) }
  late: { kind: surcharge, percent: 3, source: *contract, clause: §10(1) }

terms:
  start: { countsFrom: acceptance, sameDayCounts: true, moveIn: always, source: *contract, clause: §10(3) }
  reapplyBar:
    months: 12
    after: leaving-in-first-year
    fromOtherPlans: true
    toOtherPlans: true
    source: *contract
    clause: §6(3)
  changeBar: { during: first-year, source: *contract, clause: §6(2) }
  provisions:
    inspection: { source: *contract, clause: §12 }
    ends-without-inspection: { source: *contract, clause: §12 }
    report-removal: { source: *contract, clause: §13 }
    ends-when-unqualified: { source: *contract, clause: §13 }
    arrears: { source: *contract, clause: §6(4) }
    cancel-with-own-reading: { source: *contract, clause: §7〜§9 }
    leave-on-revision: { source: *contract, clause: §2(2) }
