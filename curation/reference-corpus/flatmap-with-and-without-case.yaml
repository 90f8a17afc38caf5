version: 1
thread: y2khb0bz
through: jzk48
answers: [k5pcr, 4dqgz]
