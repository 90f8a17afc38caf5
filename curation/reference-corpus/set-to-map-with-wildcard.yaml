version: 1
thread: ngxkexde
title: Type mismatch when turning a Set[A[_]] into a Map[Int, A[_]]
through: g2vvw
answers: [sp7ta]
