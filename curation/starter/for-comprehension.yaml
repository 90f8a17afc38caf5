version: 1
thread: kna4yrpx
through: nhssf
answers: [b2t0p, h4eb3]
prose: [49t8w..qfypk]
