version: 1
thread: 73cmyz9f
concepts: [tuples, infix-notation, maps]
through: xmfh6
answers: [0y3vf, cjyr0]
prose: [4vecv]
