format: 1
id: hokkaido-gas
name: { ja: 北海道ガス, en: Hokkaido Gas }
area: { ja: 北海道, en: Hokkaido }
region: hokkaido
url: https://www.hokkaido-gas.co.jp/
electricity: hokkaido
prefecture: hokkaido
climate:
  temperatures: [-3.2, -2.7, 1.1, 7.3, 13.0, 17.0, 21.1, 22.3, 18.6, 12.1, 5.2, -0.9]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）札幌
notCovered:
  - text:
      ja: 北海道ガスの割引と契約期間は、資料がないため含めていません。プランの条件も、名前からの推測で未確認です。
      en: We lack Hokkaido Gas’s discounts and contract terms, and have inferred each plan’s conditions from its name.
    source:
      {
        grade: published,
        asOf: 2026-01-01,
        url: 'https://www.hokkaido-gas.co.jp/home/ryo-kin/menu/ryokinhyo.html',
      }
