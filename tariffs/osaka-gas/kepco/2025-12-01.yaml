format: 1
supplier: osaka-gas
plan: kepco
effective: 2025-12-01 # the first month in which we saw it hold
name: { ja: 関電ガス なっトクプラン, en: Kanden Gas Nattoku plan }
shortName: { ja: 関電ガス, en: Kanden Gas plan }
pitch: { ja: なっトクプラン, en: Nattoku plan }
seller:
  name: { ja: 関電ガス, en: Kanden Gas }
  url: https://kepco.jp/gas/menu_nattoku
secondHand: true

prices:
  tax: included
  source: { grade: published, asOf: 2025-12-01, url: 'https://kepco.jp/gas/menu_nattoku' }
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 735.13, unit: 154.00 }
        - { name: B, upTo: 50, basic: 1223.46, unit: 129.65 }
        - { name: C, upTo: 100, basic: 1227.82, unit: 129.52 }
        - { name: D, upTo: 200, basic: 1631.90, unit: 125.45 }
        - { name: E, upTo: 350, basic: 2951.03, unit: 118.84 }
        - { name: F, upTo: 500, basic: 3251.86, unit: 117.96 }
        - { name: G, upTo: 1000, basic: 6165.95, unit: 112.11 }
        - name: H
          basic: 6472.23
          unit: 111.81
          source:
            grade: derived
            asOf: 2025-12-01
            note:
              ja: 1,000 m³を超える区分は公表値そのものではなく、1つ前の区分との連続性を確かめた値です。
              en: The band above 1,000 m³ is not a printed figure. It meets the band before.

adjustment:
  average:
    weights: { lng: 0.9476, lpg: 0.0569 }
    source: &fitted
      grade: derived
      asOf: 2026-02-01
      note:
        ja: 公表された平均原料価格と調整額から求めた値です。上限が適用された月は見つかっていません。
        en: Worked out from its printed averages and adjustments. We saw no month in which a cap applied.
  base:
    price: 64090
    source: { grade: published, asOf: 2023-01-01, url: 'https://biz.kepco.jp/gas/seido/genryou/202301/' }
  rate: { per100Yen: 0.081, plusTax: true, source: *fitted }
