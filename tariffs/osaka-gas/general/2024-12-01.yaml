format: 1
supplier: osaka-gas
plan: general
effective: 2024-12-01
name: { ja: 一般料金, en: General tariff }

prices:
  tax: included
  source: &copy
    grade: derived
    asOf: 2024-12-01
    url: https://home.osakagas.co.jp/energy/gas/general_rate/
    note:
      ja: 第三者が書き写した料金表で、区分の境目での連続性と、公表された単位料金1件で確かめています。
      en: A third party’s transcription, checked at its band edges and against one printed unit price.
  seasons:
    - months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      bands:
        - { name: A, upTo: 20, basic: 759.00, unit: 174.81 }
        - { name: B, upTo: 50, basic: 1364.81, unit: 144.52 }
        - { name: C, upTo: 100, basic: 1635.74, unit: 139.10 }
        - { name: D, upTo: 200, basic: 2074.72, unit: 134.71 }
        - { name: E, upTo: 350, basic: 3506.75, unit: 127.55 }
        - { name: F, upTo: 500, basic: 3834.72, unit: 126.62 }
        - name: G
          basic: 3834.72
          unit: 126.62
          source:
            grade: estimated
            asOf: 2024-12-01
            note:
              ja: 500 m³を超える区分の料金がわからないため、1つ前の区分で代用しています。
              en: We lack the prices above 500 m³, so the band before stands in.

adjustment:
  average:
    weights: { lng: 0.9476, lpg: 0.0569 }
    cap: 177800
    source:
      grade: derived
      asOf: 2024-12-01
      url: https://www.asahi.com/articles/ASQ9N5WYLQ9NPLFA003.html
      note:
        ja: 比率は第三者が書き写した値で、上限は、上限に達したときの30 m³の料金（8,739円）から求めています。
        en: The weights are a third party’s transcription. The cap is worked back from a bill of ¥8,739 for 30 m³ at the cap.
  base: { price: 64090, source: *copy }
  rate: { per100Yen: 0.081, plusTax: true, source: *copy }
