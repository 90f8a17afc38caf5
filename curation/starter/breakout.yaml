version: 1
thread: 3rebpgng
through: 09xnn
answers: [qhsmk, 09xnn]
code: [18wte]
