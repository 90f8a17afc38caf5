version: 1
thread: 5f1f28gn
title: Ambiguous implicit values when getting a value from a shapeless HMap
concepts: [shapeless, implicits, heterogeneous-collections, type-inference]
through: s142c
answers: [s142c]
