version: 1
thread: d064zjkq
title: Why does adding a pair to a Map with m + (1, 5) need double parentheses?
concepts: [maps, tuples, infix-notation, overloading]
through: 1r29v
answers: [1nw01]
