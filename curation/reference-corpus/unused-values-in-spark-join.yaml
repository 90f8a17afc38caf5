version: 1
thread: 9a565m8z
concepts: [spark, performance]
through: vnsm6
answers: [txagk]
code: [h1mfa, vnsm6]
