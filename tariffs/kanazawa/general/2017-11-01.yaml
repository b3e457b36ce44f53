format: 1
supplier: kanazawa
plan: general
effective: 2017-11-01
name: { ja: 一般料金, en: General tariff }

# Band A is the cogeneration plan's lowest band. Band B is the one band of Kanazawa Energy's that the cited
# blog applied to 22.3 m³ (915.2 and 257.246 with tax), and may be an adjusted price. They cross at 15 m³.
prices:
  tax: excluded
  source:
    grade: estimated
    asOf: 2017-11-01
    likely: lower
    url: https://hirofp.com/?p=389
    note:
      ja: 一般料金表を入手できていないため、判明している2つの区分で代用しており、使用量の多いご家庭ではおトク額が実際より大きく出ている可能性があります。
      en: We lack the general tariff, so two known bands stand in for it, which probably overstates the saving of a heavy user.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 15, basic: 620, unit: 247.96 }
        - { name: B, basic: 832, unit: 233.86 }

adjustment:
  average:
    weights: { lng: 0.9273, propane: 0.0775 }
    cap: 143250
    source: &city
      grade: published
      asOf: 2017-11-01
      document: 金沢市企業局 原料費調整のお知らせ
      url: https://www2.city.kanazawa.ishikawa.jp/gas/charge/gencyo/
  base: { price: 89530, source: *city }
  rate: { per100Yen: 0.082, plusTax: false, source: *city }

payment:
  deadline:
    days: 20
    source: &usual
      grade: estimated
      asOf: 2017-11-01
      note:
        ja: 支払期限と遅れた場合の扱いは、同じガス会社の選択約款と同じとしています。
        en: The deadline and the cost of paying late are assumed to be those of the supplier’s optional plans.
  late: { kind: surcharge, percent: 3, source: *usual }
