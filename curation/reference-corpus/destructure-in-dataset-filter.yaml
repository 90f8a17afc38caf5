version: 1
thread: 2c5h895b
concepts: [spark, pattern-matching, overloading, partial-functions, tuples]
through: xz0vf
answers: [z6ykb, 77x5j]
code: [19t6e]
