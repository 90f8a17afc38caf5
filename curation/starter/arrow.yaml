version: 1
thread: z64qrkxe
title: Is -> special syntax for maps?
concepts: [tuples, maps, implicits]
through: egvzf
answers: [5acmj, v5px9]
