format: 1
id: tsuyama-gas
name: { ja: 津山ガス, en: Tsuyama Gas }
area: { ja: 岡山県, en: Okayama }
url: https://tsuyama-gas.co.jp/
electricity: chugoku
climate:
  temperatures: [2.5, 3.4, 6.8, 12.4, 17.5, 21.5, 25.3, 26.3, 22.2, 16.0, 9.7, 4.5]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）津山
notCovered:
  - text:
      ja: 津山ガスには床暖房向けのプランもありますが、料金がわからないため比べていません。床暖房をお使いの場合はお問い合わせください。
      en: Tsuyama Gas also has a floor-heating plan whose prices we lack. Ask about it if you have floor heating.
    conditions:
      - kind: heating
        where: room
        source: &site
          grade: published
          asOf: 2023-10-27
          document: エネチェンジ 津山ガスの料金ページ
    source: *site
  - text:
      ja: 津山ガスにはコージェネレーション向けのプランもありますが、料金がわからないため比べていません。発電設備をお使いの場合はお問い合わせください。
      en: Tsuyama Gas also has a cogeneration plan whose prices we lack. Ask about it if you have a generator.
    conditions:
      - { kind: generator, oneOf: [fuel-cell, gas-engine, gas-turbine], source: *site }
    source: *site
