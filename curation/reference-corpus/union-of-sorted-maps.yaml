version: 1
thread: 7xcwm8hc
through: tr87h
answers: [xjbz4, pnfkm]
