version: 1
thread: wayrzvzz
through: bm695
answers: [jxpav, 91gtg]
code: [kxpz6]
