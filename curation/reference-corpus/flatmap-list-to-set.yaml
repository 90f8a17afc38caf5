version: 1
thread: tvvvjt3m
title: Getting a Set from flatMap on a List without calling toSet
through: e2g0q
answers: [83y6s, 9mkfe, 0wmr7]
