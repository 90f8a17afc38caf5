version: 1
thread: ntdrxmw7
concepts: [pattern-matching, tuples, lists, recursion, option]
through: hbpam~10
answers: [6n899, akemc, km1sg]
code: [s1kf1]
