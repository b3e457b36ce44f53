format: 1
supplier: saibu-gas
plan: general
effective: 2026-02-01 # the first month in which we saw it hold
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source:
    grade: derived
    asOf: 2026-02-01
    url: https://github.com/Ryotaro49/denki-gas-hikaku-osaka
    note:
      ja: 第三者が書き写した料金表です。2016年の西部ガスの公表値を消費税10%に直した値と一致します。
      en: A third party’s transcription. It equals Saibu Gas’s notice of 2016, moved to 10% tax.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 15, basic: 913.00, unit: 246.76 }
        - { name: B, upTo: 30, basic: 1133.00, unit: 232.10 }
        - { name: C, upTo: 100, basic: 1562.00, unit: 217.80 }
        - { name: D, basic: 2167.00, unit: 211.75 }

adjustment:
  average:
    weights: { lng: 0.9476, lpg: 0.0569 }
    source:
      grade: estimated
      asOf: 2026-02-01
      note:
        ja: LNGとLPGの比率がわからないため、大阪ガスの比率で代用しています。上限は不明です。どのプランにも同じようにかかるため、おトク額はほとんど変わりません。
        en: We lack the weights of LNG and LPG, so those of Osaka Gas stand in. No cap is known. An error here moves both plans alike.
  base:
    price: 85350
    source: &fitted
      grade: derived
      asOf: 2018-12-31
      url: http://www.saibugas.co.jp/info/kouhou/htmls/nr1029.htm
      note:
        ja: 2016〜2018年に公表された4か月分の調整額に合う値です。
        en: It fits four printed months of 2016 to 2018.
  rate: { per100Yen: 0.081, plusTax: true, source: *fitted }
