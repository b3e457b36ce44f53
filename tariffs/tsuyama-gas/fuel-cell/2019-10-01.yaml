format: 1
supplier: tsuyama-gas
plan: fuel-cell
effective: 2019-10-01
name: { ja: 家庭用燃料電池契約, en: Home fuel-cell plan }
shortName: { ja: 燃料電池契約, en: Fuel-cell plan }
pitch: { ja: エネファームをお使いの方に, en: For an Ene-Farm }

prices:
  tax: included
  source: &contract
    grade: contract
    asOf: 2019-10-01
    document: 津山ガス 家庭用燃料電池契約約款
  clause: 別表1・3〜5
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 10, basic: 861.30, unit: 282.59 }
        - { name: B, upTo: 18, basic: 927.30, unit: 275.99 }
        - { name: C, basic: 3532.98, unit: 131.23 }
  chargeRule:
    clause: 別表2(1)
    source:
      grade: estimated
      asOf: 2019-10-01
      note:
        ja: 料金の端数処理は定めがないため、業界の慣行どおり切り捨てとしています。
        en: The contract does not say how the charge is rounded. We floor it, as the industry does.
  taxRule: { source: *contract, clause: 別表2(4) }

adjustment:
  average: { weights: { lng: 0.9763, propane: 0.0257 }, source: *contract, clause: §8(2)② }
  base: { price: 78420, source: *contract, clause: §8(2)①③ }
  rate: { per100Yen: 0.088, plusTax: true, source: *contract, clause: §8(1) }

conditions:
  - { kind: housing, oneOf: [dedicated, mixed], source: *contract, clause: §4(1) }
  - { kind: generator, oneOf: [fuel-cell], source: *contract, clause: §4(1) }
  - { kind: output, under: 1500, source: *contract, clause: §4(2) }
  - { kind: meter, atMost: 10, onlyFor: mixed, source: *contract, clause: §4(3) }

changeovers:
  - { suppliedBy: 2019-09-30, billsUntil: 2019-10-31, source: *contract, clause: 付則3 }

payment:
  deadline: { days: 20, source: *contract, clause: §7(1) }
  late: { kind: surcharge, percent: 3, source: *contract, clause: §7(1) }

terms:
  start: { countsFrom: application, sameDayCounts: false, source: *contract, clause: §5(3) }
  term: { months: 12, countsFrom: application, source: *contract, clause: §5(3) }
  reapplyBar: { months: 12, after: leaving-in-term, source: *contract, clause: §5(4) }
  changeBar: { during: term, source: *contract, clause: §5(5) }
  provisions:
    cancel-by-general-terms: { source: *contract, clause: §9 }
    leave-on-revision: { source: *contract, clause: §2(2) }
