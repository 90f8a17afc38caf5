version: 1
thread: hw5ns9mf
concepts: [implicits, type-classes]
through: vv365
answers: [h7shg, 8c8gk]
code: [fbay5, nrnz3]
