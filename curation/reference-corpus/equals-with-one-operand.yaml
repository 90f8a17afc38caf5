version: 1
thread: p13xqat1
concepts: [eta-expansion, infix-notation, type-inference, futures]
through: x0tyv
answers: [5b252, g3bw5]
code: [vt0pa..82fs1]
prose: [qchn2, n0w5w, zqtp1, rwtys]
