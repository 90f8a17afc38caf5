version: 1
thread: c6789q4j
through: e18mq
answers: [0da89, 4jhcf]
