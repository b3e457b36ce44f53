# How much gas each load of a home takes. docs/usage-model.md and docs/what-if.md give the models that use these figures.
# `low` and `high` are the ends of a figure's range, as shares of it. Temperatures are monthly means in °C, January first.
format: 1

hotWater:
  # m³ in a mean month for one to four people, with cooking, in this climate.
  detached: [20, 37, 47, 57]
  flat: [15, 30, 40, 46]
  climate: &tokyo [5.4, 6.1, 9.4, 14.3, 18.8, 21.9, 25.7, 26.9, 23.3, 18.0, 12.5, 7.7]
  # The load grows with the degrees below the first figure, but hardly falls further above the second.
  below: 38
  warmest: 21.7
  # The weight of the month before: a reading covers part of it, and mains water lags the air.
  lag: 0.47
  low: 0.6
  high: 1.4
  source:
    grade: estimated
    asOf: 2015-03-31
    url: https://uchi.tokyo-gas.co.jp/moving/0140
    note:
      ja: 給湯と調理のガスは、東京都の2014年度の世帯人数別の調査によります。5人以上は、3人から4人への増え方を延ばした推定です。
      en: Hot water and cooking follow a Tokyo survey of fiscal 2014. Beyond four people, the step from three to four is repeated.

floorHeating:
  # m³ with a condensing boiler = perDegreeDay × degree-days below `below` × people ^ peopleExponent.
  below: 14
  perDegreeDay: 0.069
  peopleExponent: 0.86
  # The year is spread over the months by their degree-days below this, with some weight on the month before.
  seasonBelow: 17.5
  lag: 0.12
  # The air conditioner's kWh that each of those m³ replaces. The homes give 3.7 to 4.5.
  kwhPerM3: 4.1
  low: 0.7
  high: 1.3
  source:
    grade: derived
    asOf: 2026-12-23
    document: 建築研究所 pyhees 3.7
    url: https://github.com/BRI-EES-House/pyhees
    note:
      ja: 床暖房のガスは、国の省エネ基準の計算法で求めた戸建てに合わせた値で、実測ではありません。家の広さは人数から見積もっています。
      en: Floor heating is fitted to houses simulated by the national energy-saving standard, not to measured ones. The household’s size stands for the house’s.

gasHeater:
  # What one hour a day takes in a heating season of 169 days, in this climate, with each kind of heater.
  m3: 12.68
  kwh: 40.73
  litres: 15.91
  climate: *tokyo
  # Osaka Gas's model house burns about so many hours' worth in its fan heater.
  usualHours: 9
  low: 0.5
  high: 1.5
  source:
    grade: estimated
    asOf: 2026-12-23
    url: https://www.enecho.meti.go.jp/category/saving_and_new/saving/general/howto/airconditioning/index.html
    note:
      ja: ガス暖房機は、資源エネルギー庁の試算（1部屋、間接的に確認）を地域の寒さで補正した、大まかな値です。
      en: The gas heater is a rough figure for one room from the Agency for Natural Resources and Energy, seen second-hand and scaled by climate.

bathDryer:
  m3PerLoad: 0.38
  # We have no source for this. It is named as an assumption wherever it is used.
  usualLoads: 3
  low: 0.87
  high: 2.3
  source:
    grade: estimated
    asOf: 2026-12-23
    url: https://propane.co.jp/?p=6060
    note:
      ja: 浴室乾燥は、メーカーの目安から求めた値です。その2倍を超えた実測例もあります。浴室の暖房は含みません。
      en: Drying comes from a maker’s figure, and one user measured over twice as much. Heating the bathroom is not counted.

condensingHeater:
  # A condensing boiler's gas as a share of a conventional one's, for each load. The range is of the gas saved.
  hotWater: 0.874
  heating: 0.83
  low: 0.75
  high: 1.15
  source:
    grade: derived
    asOf: 2026-12-23
    document: 建築研究所 pyhees 3.7
    url: https://github.com/BRI-EES-House/pyhees
    note:
      ja: エコジョーズで減るガス（給湯で約13%、暖房で約17%）は、国の省エネ基準の計算法で求めた値で、実測ではありません。
      en: A condensing boiler’s saving, about 13% on hot water and 17% on heating, comes from homes simulated by the national energy-saving standard, not from measured ones.

# These only shape the estimate of a generator owner's missing months, when no kWh are known.
generator:
  # m³ a year that a fuel cell adds for four people, in this climate.
  fuelCellYear: 463
  climate: [6.2, 6.6, 9.9, 15.2, 20.1, 23.6, 27.7, 29.0, 25.2, 19.5, 13.8, 8.7]
  # The shares of that which follow the hot water and the air conditioner. The rest is steady.
  withHotWater: 0.05
  withCooling: 0.1
  coolingAbove: 18
  # An engine runs when heat is wanted, and adds this share to the hot water's gas.
  engineShare: 0.25
  source:
    grade: estimated
    asOf: 2026-12-23
    url: http://home.osakagas.co.jp/search_buy/enefarm/lp/lp02/point01.html
    note:
      ja: 年間の量はガス会社のモデル世帯の値で、月ごとの配分は計算上の世帯に合わせています。
      en: The year is that of a supplier’s model home, and its months are fitted to simulated homes.

kerosene:
  # Yen/L with tax. A supplier names its prefecture, and any other takes the national mean.
  national: 140.7
  prefectures:
    - { id: hokkaido, price: 145.7 }
    - { id: tokyo, price: 141.9 }
    - { id: ishikawa, price: 137.8 }
    - { id: nagano, price: 139.2 }
    - { id: aichi, price: 139.8 }
    - { id: osaka, price: 137.8 }
    - { id: okayama, price: 139.1 }
    - { id: fukuoka, price: 136.7 }
    - { id: miyazaki, price: 142.7 }
  # The national mean was 121.2 seven months before, and the range allows as much either way.
  low: 0.86
  high: 1.14
  source:
    grade: derived
    asOf: 2026-08-03
    document: 資源エネルギー庁 石油製品小売市況調査
    note:
      ja: 灯油の価格は、資源エネルギー庁の調査を間接的に確認したものです。
      en: Kerosene prices are from the survey of the Agency for Natural Resources and Energy, seen second-hand.
