version: 1
thread: e80zdz2f
concepts: [extractors, pattern-matching, lists]
through: jgch8
answers: [cdaee, 3ej8t, m2vn2, 94j0x]
