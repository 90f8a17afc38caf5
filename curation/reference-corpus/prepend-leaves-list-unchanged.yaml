version: 1
thread: cqmhkb1m
title: 'Why does prepending with +: leave my List unchanged?'
concepts: [lists, mutability]
through: x6nbj
answers: [9zq2s, w5gea]
