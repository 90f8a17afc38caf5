version: 1
thread: c6789q4j
concepts: [pattern-matching, partial-functions]
through: e18mq
answers: [0da89, 4jhcf]
code: [74kkj]
