format: 1
id: miyazaki-gas
name: { ja: 宮崎ガス, en: Miyazaki Gas }
area: { ja: 宮崎県, en: Miyazaki }
region: kyushu
url: https://www.miyazakigas.co.jp/
electricity: kyushu
prefecture: miyazaki
climate:
  temperatures: [7.8, 8.9, 12.1, 16.4, 20.3, 23.2, 27.3, 27.6, 24.7, 20.0, 14.7, 9.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）宮崎
notCovered:
  - text:
      ja: 学園木花台地区には別の料金表があり、この試算の対象外です。
      en: The Gakuen Kibanadai district has a tariff of its own, which this comparison does not cover.
    source:
      grade: published
      asOf: 2024-07-01
      url: https://www.miyazakigas.co.jp/news/news-1161/
