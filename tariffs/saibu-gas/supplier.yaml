format: 1
id: saibu-gas
name: { ja: 西部ガス, en: Saibu Gas }
area: { ja: 福岡・北九州, en: Fukuoka and Kitakyushu }
region: kyushu
url: https://www.saibugas.co.jp/
electricity: kyushu
prefecture: fukuoka
climate:
  temperatures: [6.9, 7.8, 10.8, 15.4, 19.9, 23.3, 27.4, 28.4, 24.7, 19.6, 14.2, 9.1]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）福岡
notCovered:
  - text:
      ja: 福岡・北九州地区の料金です。熊本・長崎地区と、西部ガスのほかのプランは含めていません。
      en: These are the prices for Fukuoka and Kitakyushu. We lack those for Kumamoto and Nagasaki, and Saibu Gas’s other plans.
    source: &site { grade: published, asOf: 2026-02-01, url: 'https://www.saibugas.co.jp/' }
  - text:
      ja: 西部ガスに床暖房向けのプランがあれば、もっと安いかもしれません。その料金表はなく、比べていません。
      en: We lack any plan of Saibu Gas’s for floor heating, which may be cheaper.
    conditions:
      - { kind: heating, where: room, source: *site }
    source: *site
  - text:
      ja: 西部ガスにエネファームなど発電設備向けのプランがあれば、もっと安いかもしれません。その料金表はなく、比べていません。
      en: We lack any plan of Saibu Gas’s for an Ene-Farm or other generator, which may be cheaper.
    conditions:
      - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *site }
    source: *site
  - text:
      ja: 西部ガスにガス暖房機向けのプランがあれば、もっと安いかもしれません。その料金表はなく、比べていません。
      en: We lack any plan of Saibu Gas’s for a gas heater, which may be cheaper.
    conditions:
      - { kind: gas-heater, source: *site }
    source: *site
