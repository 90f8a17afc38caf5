version: 1
thread: eyvp26mr
concepts: [generics, implicits]
through: cp1gq
answers: [r3rk5, '08761']
