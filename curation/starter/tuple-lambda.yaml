version: 1
thread: w9xx01yh
title: Why can't I map over pairs with a function of two parameters?
concepts: [tuples, anonymous-functions, pattern-matching]
through: q97bb
answers: [4yj20, vdva7]
code: [3bpce, q97bb]
