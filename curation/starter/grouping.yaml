version: 1
thread: 9m2h9j05
concepts: [grouping, maps]
through: mk4x0
answers: [z53rv, hqbr3, ykbj7]
