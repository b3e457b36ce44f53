format: 1
id: osaka-gas
name: { ja: 大阪ガス, en: Osaka Gas }
area: { ja: 近畿, en: Kansai }
region: kinki
url: https://home.osakagas.co.jp/
electricity: kansai
prefecture: osaka
climate:
  temperatures: [6.2, 6.6, 9.9, 15.2, 20.1, 23.6, 27.7, 29.0, 25.2, 19.5, 13.8, 8.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）大阪
notCovered:
  - text:
      ja: 大阪ガスには、ここで比べたもののほかにも、選べるプランがある場合があります。
      en: Osaka Gas may offer plans besides those compared here.
    source:
      &site {
        grade: published,
        asOf: 2024-12-01,
        url: 'https://home.osakagas.co.jp/energy/gas/general_rate/',
      }
  - text:
      ja: 大阪ガスの床暖房向けプランは料金表がなく、比べていません。もっと安いかもしれません。
      en: We lack Osaka Gas’s plans for floor heating, which may be cheaper.
    conditions:
      - { kind: heating, where: room, source: *site }
    source: *site
  - text:
      ja: 大阪ガスのエネファームなど発電設備向けのプランは料金表がなく、比べていません。もっと安いかもしれません。
      en: We lack Osaka Gas’s plans for an Ene-Farm or other generator, which may be cheaper.
    conditions:
      - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *site }
    source: *site
  - text:
      ja: 大阪ガスにガス暖房機向けのプランがあれば、もっと安いかもしれません。その料金表はなく、比べていません。
      en: We lack any plan of Osaka Gas’s for a gas heater, which may be cheaper.
    conditions:
      - { kind: gas-heater, source: *site }
    source: *site
