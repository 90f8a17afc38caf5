version: 1
thread: yv483mq0
concepts: [tuples, pattern-matching, anonymous-functions, partial-functions]
through: 2a2ea
answers: [y64tf, a8xve]
