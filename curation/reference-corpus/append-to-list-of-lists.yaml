version: 1
thread: 0e4x6z9k
concepts: [lists, mutability, assignment-operators, folds]
through: f017d
answers: [6says, f017d]
code: [fdqkp..gwjv7~2]
