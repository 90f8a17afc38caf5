version: 1
thread: r73yqape
through: 9kpgm
answers: [9d6ss, 344mv, tqdtj]
code: [krg5r]
