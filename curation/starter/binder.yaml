version: 1
thread: 8d4a7n1r
concepts: [pattern-matching, extractors, varargs]
through: ccx6j
answers: [yrrmy, zbn81]
