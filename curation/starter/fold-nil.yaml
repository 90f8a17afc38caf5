version: 1
thread: b28d3m2r
title: Why does foldLeft with Nil give a type mismatch?
concepts: [folds, type-inference, lists]
through: 87yjr
answers: [zcpta, 8zrcj]
