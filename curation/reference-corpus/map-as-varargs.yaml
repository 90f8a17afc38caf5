version: 1
thread: g6r5qp0f
title: Passing a Map to a method that takes varargs of pairs
concepts: [varargs, maps]
through: 1hkzx
answers: [xxd9a, 4g38z, v20c0]
code: [v92pm, dpcg1]
