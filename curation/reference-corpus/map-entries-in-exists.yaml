version: 1
thread: xwdj78wc
concepts: [pattern-matching, partial-functions, maps, recursion, for-comprehensions]
through: w09zh
answers: [6wx89, 88wh5]
prose: [4xzz3]
