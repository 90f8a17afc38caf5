version: 1
thread: wfjkpp6x
through: nwqc5
answers: [z7e1g, b6zxr, 68b26, pe6dd]
code: [bnfbk..qsqfv]
