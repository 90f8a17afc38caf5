version: 1
thread: rnfahgwf
through: nc4hb
answers: [j7hza, 3kfyc]
