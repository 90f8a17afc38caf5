version: 1
thread: awzfns15
concepts: [currying, partial-application, type-inference]
through: x9e3m
answers: [f1f81, 5kx0c]
