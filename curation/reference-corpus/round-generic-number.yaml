version: 1
thread: 2jdgdcmp
concepts: [type-classes, generics, implicits]
through: hbpam~2
answers: [8tax0]
code: [7mawy]
