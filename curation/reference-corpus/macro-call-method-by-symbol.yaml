version: 1
thread: ktrsbvfb
title: Calling a companion method from its Symbol in a Scala 3 macro
concepts: [reflection-and-macros]
through: htw53
answers: [7etne, qvf58]
prose: [fnjd7, a6g8j..htw53]
