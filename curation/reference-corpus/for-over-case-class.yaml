version: 1
thread: q510yvz7
concepts: [for-comprehensions, tuples, case-classes, map-and-flatmap]
through: hbpam~4
answers: [x2006, qbdnh]
