version: 1
thread: bwwh455d
title: Why is the second line of my sum ignored?
concepts: [semicolon-inference]
through: wt41m
answers: [43kgf, wt41m]
code: [19d89]
