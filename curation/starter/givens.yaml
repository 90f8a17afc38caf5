version: 1
thread: hw5ns9mf
concepts: [implicits, type-classes]
through: vv365
answers: [c1wtc, 8c8gk]
code: [fbay5, nrnz3]
