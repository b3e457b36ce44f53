format: 1
id: tokyo-gas
name: { ja: 東京ガス, en: Tokyo Gas }
area: { ja: 東京地区等, en: Tokyo area }
region: kanto
url: https://home.tokyo-gas.co.jp/
electricity: tokyo
climate:
  temperatures: [5.4, 6.1, 9.4, 14.3, 18.8, 21.9, 25.7, 26.9, 23.3, 18.0, 12.5, 7.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）東京
notCovered:
  - text:
      ja: 東京ガスには、ここで比べたもののほかにも、設備に応じたプランがある場合があります。
      en: Tokyo Gas may offer plans for a home's equipment besides those compared here.
    source:
      { grade: published, asOf: 2023-04-01, url: 'https://home.tokyo-gas.co.jp/gas/ryokin/ippan/index.html' }
