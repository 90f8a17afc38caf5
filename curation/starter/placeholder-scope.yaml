version: 1
thread: 72qd9srd
through: j6z3p
answers: [n2726, j6z3p]
