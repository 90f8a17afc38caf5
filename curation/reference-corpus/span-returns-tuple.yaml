version: 1
thread: az5c2dwj
title: Why does span return a Tuple2 rather than a list of lists?
concepts: [tuples, lists]
through: 1p95b
answers: [e993k, 1p95b]
