version: 1
thread: ayavn3xc
concepts: [mutability, maps, sets, assignment-operators]
through: g03tp
answers: [7h77t, 8qj97, ffeaa]
