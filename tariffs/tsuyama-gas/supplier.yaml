format: 1
id: tsuyama-gas
name: { ja: 津山ガス, en: Tsuyama Gas }
area: { ja: 岡山県, en: Okayama }
region: chugoku
url: https://tsuyama-gas.co.jp/
electricity: chugoku
prefecture: okayama
climate:
  temperatures: [2.5, 3.4, 6.8, 12.4, 17.5, 21.5, 25.3, 26.3, 22.2, 16.0, 9.7, 4.5]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）津山
notCovered:
  - text:
      ja: 津山ガスには床暖房向けのプランもあり、もっと安くなるかもしれません。その料金表は、このアプリには入っていません。
      en: Tsuyama Gas also has a floor-heating plan that may be cheaper. Its prices do not come with this app.
    conditions:
      - kind: heating
        where: room
        source: &site
          grade: published
          asOf: 2023-10-27
          document: エネチェンジ 津山ガスの料金ページ
    source: *site
  - text:
      ja: 津山ガスには発電設備（コージェネレーション）向けのプランもあり、もっと安くなるかもしれません。その料金表は、このアプリには入っていません。
      en: Tsuyama Gas also has a cogeneration plan that may be cheaper. Its prices do not come with this app.
    conditions:
      - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *site }
    source: *site
