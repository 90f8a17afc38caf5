version: 1
thread: 5f1f28gn
title: Ambiguous implicit values when getting a value from a shapeless HMap
through: s142c
answers: [s142c]
