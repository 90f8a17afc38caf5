version: 1
thread: 1r6khd5p
through: s86y8
answers: []
