version: 1
thread: ngxkexde
title: Type mismatch when turning a Set[A[_]] into a Map[Int, A[_]]
concepts: [maps, existential-types, sets]
through: g2vvw
answers: [sp7ta]
code: [101kg..1kycz]
prose: [yjfak]
