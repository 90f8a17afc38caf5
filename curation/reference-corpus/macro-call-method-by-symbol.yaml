version: 1
thread: ktrsbvfb
title: Calling a companion method from its Symbol in a Scala 3 macro
through: htw53
answers: [7etne, qvf58]
