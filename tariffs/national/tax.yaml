format: 1
rates:
  - from: 2014-04-01
    percent: 8
    source:
      grade: published
      asOf: 2014-04-01
      document: 消費税法・地方税法
  - from: 2019-10-01
    percent: 10
    source:
      grade: published
      asOf: 2019-10-01
      document: 消費税法・地方税法
    # A supply from before this rate keeps the old one for a reading up to this day.
    transition:
      until: 2019-10-31
      clause: 附則5条2項・16条1項
      source:
        grade: published
        asOf: 2019-10-01
        document: 平成24年法律第68号（消費税法の一部改正）の経過措置
