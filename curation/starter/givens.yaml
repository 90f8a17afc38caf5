version: 1
thread: hw5ns9mf
through: vv365
answers: [h7shg, 8c8gk]
