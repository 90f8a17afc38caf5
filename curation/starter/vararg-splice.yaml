version: 1
thread: wayrzvzz
concepts: [varargs]
through: bm695
answers: [jxpav, 91gtg]
code: [kxpz6]
