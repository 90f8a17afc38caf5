version: 1
thread: 6rv4rdan
concepts: [filtering-and-finding, pattern-matching, placeholder-syntax, partial-functions, tuples]
through: m9h2a
answers: [vm92v]
