# The contracts leave these matters to each supplier's general supply terms, which we do not have.
format: 1
rounding:
  source:
    grade: estimated
    asOf: 2026-12-21
    note:
      ja: 1円未満は切り捨てるという、ガス業界の慣行によります。
      en: Fractions of a yen are dropped, as is the industry’s practice.
proration:
  monthDays: 30
  regularUpTo: 24
  openingOrClosingUpTo: 29
  longFrom: 36
  source:
    grade: estimated
    asOf: 2026-12-21
    url: http://imarigas.co.jp/charge.html
    note:
      ja: 日割りは、他のガス会社で一般的な方法によります。
      en: Part months follow the rule that is usual at other suppliers.
holidays:
  weekdays: [6, 0] # Saturday and Sunday
  yearEnd: [12-31, 01-01, 01-02, 01-03]
  source:
    grade: estimated
    asOf: 2026-12-21
    document: 銀行法15条1項
    note:
      ja: 休日は、銀行の休業日（土日・祝日・12月31日〜1月3日）としています。
      en: Holidays are taken to be bank holidays, which are weekends, national holidays and 31 December to 3 January.
# Tokyo, for a supplier that has no climate of its own.
climate:
  temperatures: [5.4, 6.1, 9.4, 14.3, 18.8, 21.9, 25.7, 26.9, 23.3, 18.0, 12.5, 7.7]
  source:
    grade: published
    asOf: 2020-12-31
    document: 気象庁 平年値（1991〜2020年）東京
