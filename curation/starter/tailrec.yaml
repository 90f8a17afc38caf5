version: 1
thread: p219c3qm
concepts: [recursion]
through: g8yeb
answers: [0dhc2, e23bj]
code: [0hbx8]
