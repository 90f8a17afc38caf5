version: 1
thread: bmft5sc5
concepts: [views-and-laziness, performance, maps, mutability]
through: xndq5
answers: [ragaa]
