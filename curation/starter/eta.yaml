version: 1
thread: 792yf72s
through: nzzw1
answers: [6n3g4, y19sn]
