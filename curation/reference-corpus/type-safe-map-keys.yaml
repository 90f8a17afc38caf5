version: 1
thread: 6gyyw6y7
through: cxbmt
answers: [wdh4j]
