version: 1
thread: myd1g959
concepts: [tuples, infix-notation, implicits]
through: 18qw4
answers: [mav1n, ypgcp]
