version: 1
thread: mhenq2f0
concepts: [for-comprehensions, pattern-matching, partial-functions]
through: qjrd6
answers: [ymp54]
code: [jbb7a, shrdr]
