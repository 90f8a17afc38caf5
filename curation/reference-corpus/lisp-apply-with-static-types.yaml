version: 1
thread: ytyyr7ww
concepts: [other-languages, varargs, heterogeneous-collections, higher-order-functions]
through: rj026
answers: [y6gpa, q5cmx, mz8mq, fnnc9, ej8j0, 62b6c, e2hje, 4rnsr, 3q1c6, mqhm8, qkdms, qb10h]
code: [2cb2k..1h89x, pvett..3n4dp, cayk3..y2yb3, k7bsx..qx9hn]
