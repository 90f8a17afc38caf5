version: 1
thread: 139w3x43
through: r1rsj
answers: [zmdy6, 7rvg3]
