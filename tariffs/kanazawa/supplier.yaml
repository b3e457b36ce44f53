format: 1
id: kanazawa
name: { ja: 金沢エナジー（旧 金沢市ガス）, en: Kanazawa Energy (formerly city gas) }
area: { ja: 石川県, en: Ishikawa }
region: chubu
contact: { ja: 金沢エナジー, en: Kanazawa Energy }
url: https://kanazawa-ge.co.jp/
electricity: hokuriku
prefecture: ishikawa
climate:
  temperatures: [4.0, 4.2, 7.3, 12.6, 17.7, 21.6, 25.8, 27.3, 23.2, 17.6, 11.9, 6.8]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）金沢
