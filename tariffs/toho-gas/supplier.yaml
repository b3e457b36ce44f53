format: 1
id: toho-gas
name: { ja: 東邦ガス, en: Toho Gas }
area: { ja: 東海, en: Tokai }
region: chubu
url: https://www.tohogas.co.jp/
electricity: chubu
prefecture: aichi
climate:
  temperatures: [4.8, 5.5, 9.2, 14.6, 19.4, 23.0, 26.9, 28.2, 24.5, 18.6, 12.6, 7.2]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）名古屋
notCovered:
  - text:
      ja: 東邦ガスには、ここで比べたもののほかにも、設備に応じたプランがある場合があります。
      en: Toho Gas may offer plans for a home’s equipment besides those compared here.
    source:
      {
        grade: published,
        asOf: 2023-03-01,
        url: 'https://www.tohogas.co.jp/corporate-n/press/1254723_1342.html',
      }
