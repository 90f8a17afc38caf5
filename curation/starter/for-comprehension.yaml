version: 1
thread: kna4yrpx
concepts: [for-comprehensions, map-and-flatmap]
through: nhssf
answers: [b2t0p, 6k0d9]
code: [a9gta..kbynv]
prose: [49t8w..qfypk]
