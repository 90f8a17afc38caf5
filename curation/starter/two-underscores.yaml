version: 1
thread: ssqr2p36
concepts: [placeholder-syntax, anonymous-functions]
code: [aps19]
