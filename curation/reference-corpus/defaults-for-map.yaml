version: 1
thread: 7bsbbsan
concepts: [map-defaults, maps, folds, cats-and-scalaz]
through: 589ec
answers:
  [
    '41808',
    y8mxr,
    e53c9,
    wrx4v~2,
    k4d6v,
    9tzaw,
    90kq1,
    60zp1,
    aezjp,
    sj3ke,
    bkxnj,
    hjrxb,
    yc60t,
    5cryp,
    d9b00~2,
    qx4yr,
  ]
code: [655vj..2qppw~2]
