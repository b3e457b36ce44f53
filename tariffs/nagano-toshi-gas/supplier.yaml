format: 1
id: nagano-toshi-gas
name: { ja: 長野都市ガス, en: Nagano Toshi Gas }
area: { ja: 長野県, en: Nagano }
region: chubu
url: https://www.nagano-toshi-gas.co.jp/
electricity: chubu
prefecture: nagano
climate:
  temperatures: [-0.4, 0.4, 4.3, 10.6, 16.4, 20.4, 24.3, 25.4, 21.0, 14.4, 7.9, 2.3]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）長野
