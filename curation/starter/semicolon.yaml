version: 1
thread: zcwftrgn
title: Why is the second line of my sum ignored?
through: wt41m
answers: [43kgf, wt41m]
