version: 1
thread: 3qfc1b94
concepts: [lists, sets, folds, filtering-and-finding]
through: hbpam~3
answers: [b7810, mq40j, z38by]
