version: 1
thread: cy7s9dmw
through: ktg7y
answers: [7t9kr, pd2qd, 0gvzn]
code: [8ttn6]
