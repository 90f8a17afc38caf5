version: 1
thread: eyvp26mr
through: cp1gq
answers: [r3rk5, '08761']
