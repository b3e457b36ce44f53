format: 1
id: osaka-gas
name: { ja: 大阪ガス, en: Osaka Gas }
area: { ja: 近畿, en: Kansai }
region: kinki
url: https://home.osakagas.co.jp/
electricity: kansai
climate:
  temperatures: [6.2, 6.6, 9.9, 15.2, 20.1, 23.6, 27.7, 29.0, 25.2, 19.5, 13.8, 8.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）大阪
notCovered:
  - text:
      ja: 大阪ガスには、ここで比べたもののほかにも、設備に応じたプランがある場合があります。
      en: Osaka Gas may offer plans for a home's equipment besides those compared here.
    source:
      { grade: published, asOf: 2024-12-01, url: 'https://home.osakagas.co.jp/energy/gas/general_rate/' }
