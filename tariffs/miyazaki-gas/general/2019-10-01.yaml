format: 1
supplier: miyazaki-gas
plan: general
effective: 2019-10-01 # assumed: the notices we have cover readings of 2022-12 to 2024-07
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source: &notice
    grade: published
    asOf: 2024-07-01
    document: 宮崎ガス 単位料金のお知らせ
    url: https://www.miyazakigas.co.jp/news/news-1161/
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 16, basic: 752.40, unit: 248.46 }
        - { name: B, upTo: 81, basic: 1469.60, unit: 203.65 }
        - { name: C, basic: 2891.90, unit: 186.07 }
  chargeRule: { source: *notice }

adjustment:
  average:
    weights: { lng: 0.9099, propane: 0.0490 }
    source:
      grade: estimated
      asOf: 2024-07-01
      url: https://www.miyazakigas.co.jp/news/news-1161/
      note:
        ja: 原料の構成比は公表された単位料金からの推定で、最大0.09円/m³の誤差があります。どのプランにも同じようにかかるため、おトク額にはほとんど影響しません。
        en: The fuel weights are fitted to published unit prices and miss by up to ¥0.09/m³. They move every plan alike and hardly touch the saving.
  base:
    price: 40710
    source:
      grade: published
      asOf: 2023-01-01
      document: 宮崎ガス 単位料金のお知らせ
      url: https://miyazakigas.co.jp/?p=17716
  rate:
    per100Yen: 0.088
    plusTax: true
    source:
      grade: derived
      asOf: 2024-07-01
      url: https://www.miyazakigas.co.jp/news/news-1161/
      note:
        ja: 調整の係数は、公表された10か月分の単位料金をすべて再現する唯一の値です。
        en: The coefficient is the only one that reproduces ten published months.

payment:
  deadline:
    days: 20
    source: &usual
      grade: estimated
      asOf: 2019-10-01
      note:
        ja: 支払期限と遅れた場合の扱いは、同じガス会社の選択約款と同じとしています。
        en: The deadline and the cost of paying late are assumed to be those of the supplier’s optional plans.
  late: { kind: surcharge, percent: 3, source: *usual }
