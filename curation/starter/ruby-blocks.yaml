version: 1
thread: kzwtejwc
concepts: [other-languages, anonymous-functions, closures]
