version: 1
thread: cqmhkb1m
title: 'Why does prepending with +: leave my List unchanged?'
through: x6nbj
answers: [9zq2s, w5gea]
