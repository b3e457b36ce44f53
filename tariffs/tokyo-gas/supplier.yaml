format: 1
id: tokyo-gas
name: { ja: 東京ガス, en: Tokyo Gas }
area: { ja: 東京地区等, en: Tokyo area }
region: kanto
url: https://home.tokyo-gas.co.jp/
electricity: tokyo
prefecture: tokyo
climate:
  temperatures: [5.4, 6.1, 9.4, 14.3, 18.8, 21.9, 25.7, 26.9, 23.3, 18.0, 12.5, 7.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）東京
notCovered:
  - text:
      ja: 東京ガスには、ここで比べたもののほかにも、選べるプランがある場合があります。
      en: Tokyo Gas may offer plans besides those compared here.
    source:
      &site {
        grade: published,
        asOf: 2023-04-01,
        url: 'https://home.tokyo-gas.co.jp/gas/ryokin/ippan/index.html',
      }
  - text:
      ja: 東京ガスの床暖房向けプランは料金表がなく、比べていません。もっと安いかもしれません。
      en: We lack Tokyo Gas’s plans for floor heating, which may be cheaper.
    conditions:
      - { kind: heating, where: room, source: *site }
    source: *site
  - text:
      ja: 東京ガスのエネファームなど発電設備向けのプランは料金表がなく、比べていません。もっと安いかもしれません。
      en: We lack Tokyo Gas’s plans for an Ene-Farm or other generator, which may be cheaper.
    conditions:
      - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *site }
    source: *site
  - text:
      ja: 東京ガスにガス暖房機向けのプランがあれば、もっと安いかもしれません。その料金表はなく、比べていません。
      en: We lack any plan of Tokyo Gas’s for a gas heater, which may be cheaper.
    conditions:
      - { kind: gas-heater, source: *site }
    source: *site
