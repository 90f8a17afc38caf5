version: 1
thread: zn523nj4
concepts: [filtering-and-finding, tuples, pattern-matching, partial-functions]
