version: 1
thread: kna4yrpx
concepts: [for-comprehensions, map-and-flatmap]
through: nhssf
answers: [b2t0p, h4eb3]
code: [mjhrs]
prose: [49t8w..qfypk]
