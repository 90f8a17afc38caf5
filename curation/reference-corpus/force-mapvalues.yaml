version: 1
thread: bhvpy5kt
concepts: [views-and-laziness, maps, performance]
through: meew6
answers: [6ysw6]
