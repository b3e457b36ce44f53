# docs/what-if.md gives the model that these constants belong to.
format: 1
units:
  pefc:
    name: { ja: パナソニック製（PEFC）, en: Panasonic (PEFC) }
    outputW: 700
    byUse: { from: 0, slope: 1, ceiling: 13.3 }
    byHeat: { from: 0, slope: 5.07, ceiling: 10.1 }
    gasPerKwh: 0.1286
    source: &fitted
      grade: derived
      asOf: 2026-12-23
      document: 建築研究所 pyhees 3.7
      url: https://github.com/BRI-EES-House/pyhees
      note:
        ja: 国の省エネ基準の計算法で求めた12世帯に合わせた値です。実測ではありません。
        en: Fitted to twelve homes simulated by the national energy-saving standard, not to measured ones.
    life:
      years: 12
      source:
        grade: estimated
        asOf: 2026-12-23
        note:
          ja: この機種の公表値が見つからないため、アイシン製と同じとしています。
          en: We found no figure for this unit, and take Aisin’s.
  sofc:
    name: { ja: アイシン製（type S・SOFC）, en: 'Aisin (type S, SOFC)' }
    outputW: 700
    byUse: { from: 2.45, slope: 1.44, ceiling: 11.5 }
    gasPerKwh: 0.1475
    source: *fitted
    life:
      years: 12
      source: { grade: published, asOf: 2026-12-23, url: 'https://tohoekika.jp/house/enefarm-aisin.html' }

condensing: { share: 0.868, source: *fitted }

generation:
  low: 0.75
  high: 1.1
  source:
    grade: estimated
    asOf: 2026-12-23
    url: https://minipochi.hateblo.jp/entry/enefarm/2022/10
    note:
      ja: ガス会社のモデル世帯と、ある利用者の4か月の記録から決めた幅です。
      en: Judged from a supplier’s model home and four months of one owner’s records.
