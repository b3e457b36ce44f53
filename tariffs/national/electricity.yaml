# Yen/kWh with tax. A tier's price holds above its edge; kWh below the first edge are in the minimum charge.
# The tiers are adapted from japan-denkidai-tariffs-2026 by denkidaikeisan, under CC BY 4.0:
# https://github.com/denkidaikeisan/japan-denkidai-tariffs-2026, https://creativecommons.org/licenses/by/4.0/
format: 1
areas:
  - id: chubu
    name: { ja: 中部, en: Chubu }
    tiers: [{ above: 0, price: 21.25 }, { above: 120, price: 25.73 }, { above: 300, price: 28.68 }]
    source: &tiers
      grade: derived
      asOf: 2026-11-01
      document: denkidaikeisan/japan-denkidai-tariffs-2026 (CC BY 4.0)
      url: https://github.com/denkidaikeisan/japan-denkidai-tariffs-2026
      note:
        ja: 規制料金を第三者が転記したものです。北海道以外は別の転記とも一致します。
        en: A third party’s transcription of the regulated tariffs. A second agrees on all but Hokkaido.
    adjustment:
      price: 0.72
      source:
        grade: estimated
        asOf: 2025-11-01
        note: &last { ja: 最後に確認できた月の値です。, en: The last month’s that we saw. }
  - id: hokuriku
    name: { ja: 北陸, en: Hokuriku }
    tiers: [{ above: 0, price: 30.86 }, { above: 120, price: 34.75 }, { above: 300, price: 36.46 }]
    source: *tiers
    adjustment:
      price: -8.10
      source: { grade: estimated, asOf: 2025-11-01, note: *last }
  - id: chugoku
    name: { ja: 中国, en: Chugoku }
    tiers: [{ above: 15, price: 33.32 }, { above: 120, price: 40.00 }, { above: 300, price: 42.12 }]
    source: *tiers
    adjustment:
      price: -9.57
      source: { grade: estimated, asOf: 2026-07-01, note: *last }
  - id: kyushu
    name: { ja: 九州, en: Kyushu }
    tiers: [{ above: 0, price: 18.33 }, { above: 120, price: 23.93 }, { above: 300, price: 26.93 }]
    source: *tiers
    adjustment:
      price: 1.86
      source: { grade: estimated, asOf: 2024-06-01, note: *last }
  - id: tokyo
    name: { ja: 東京, en: Tokyo }
    tiers: [{ above: 0, price: 29.85 }, { above: 120, price: 36.45 }, { above: 300, price: 40.54 }]
    source: *tiers
    adjustment:
      price: -7.65
      source: { grade: estimated, asOf: 2025-11-01, note: *last }
  - id: kansai
    name: { ja: 関西, en: Kansai }
    tiers: [{ above: 15, price: 20.89 }, { above: 120, price: 26.29 }, { above: 300, price: 29.27 }]
    source: *tiers
  - id: hokkaido
    name: { ja: 北海道, en: Hokkaido }
    tiers: [{ above: 0, price: 35.77 }, { above: 120, price: 42.06 }, { above: 280, price: 45.78 }]
    source: *tiers

# It stands in, as a named assumption, for a supplier that names no area.
usualArea: tokyo

levy:
  price: 4.18
  source:
    grade: derived
    asOf: 2026-05-01
    note:
      ja: 再エネ賦課金（2026年5月〜2027年4月分）。国の告示そのものは確認していません。
      en: The renewable levy for May 2026 to April 2027. We did not see the government’s own notice.

households:
  detached: [219, 331, 386, 436]
  flat: [186, 272, 313, 316]
  source:
    grade: estimated
    asOf: 2015-03-31
    url: https://blog.ecoflow.com/jp/electricity-usage
    note:
      ja: 東京都の2014年度の調査です。2024年の資料では、家族世帯は4分の1ほど少なくなっています。
      en: A Tokyo survey of fiscal 2014. A 2024 handbook is a quarter lower for families.

shape:
  months: [550, 524, 462, 361, 323, 289, 362, 445, 346, 302, 324, 421]
  source:
    grade: estimated
    asOf: 2026-12-23
    url: https://pex.jp/magazine/electricity-usage
    note:
      ja: 東京の戸建て3人世帯の例を、どの地域にも当てはめています。
      en: A Tokyo house of three, which we take for every area.
