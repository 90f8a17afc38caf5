version: 1
thread: 8d4a7n1r
through: ccx6j
answers: [nwpbp, zbn81]
