version: 1
thread: 3rebpgng
concepts: [collection-builders, maps]
through: 09xnn
answers: [qhsmk, 09xnn]
code: [18wte]
