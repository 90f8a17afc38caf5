version: 1
thread: bm8y175h
concepts: [maps, map-and-flatmap, tuples, pattern-matching, grouping]
through: e99tg
answers: [nywme, zntc0]
