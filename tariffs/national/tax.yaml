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
