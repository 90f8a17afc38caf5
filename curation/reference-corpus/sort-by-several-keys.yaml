version: 1
thread: 4x3d9h0h
concepts: [sorting, lists, tuples]
through: 761jq
answers: [7ece8, m09ak, 04n7g]
