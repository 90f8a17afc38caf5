version: 1
thread: ssqr2p36
code: [aps19]
