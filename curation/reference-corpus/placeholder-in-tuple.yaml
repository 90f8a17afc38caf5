version: 1
thread: jafjz04e
concepts: [placeholder-syntax, anonymous-functions, partial-application, tuples]
through: tdh14
answers: [tgtx9, 0pv4h]
