version: 1
thread: sntqs9w1
concepts: [maps, mutability, assignment-operators, option]
through: z2h50
answers: [r2tns, n4kt9, 19dmy]
