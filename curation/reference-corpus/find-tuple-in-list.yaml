version: 1
thread: 66yfs051
concepts: [filtering-and-finding, tuples, lists, pattern-matching, option]
through: 40ydj
answers: [p27n5, xbv1k, 0ybb4, zv05a, pzxx9]
code: [3yc20..3gzr8]
