version: 1
thread: 6w5kqmn4
concepts: [option, for-comprehensions, pattern-matching, cats-and-scalaz]
through: gec70
answers: [hnk5s, p6jpp, a39qn, mrxmh, g8b1m, 0j6ba, 6rpy1, y9x2v, gec70]
code: [13rb2..v1c4y]
