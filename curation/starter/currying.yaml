version: 1
thread: awzfns15
through: x9e3m
answers: [f1f81, 5kx0c]
