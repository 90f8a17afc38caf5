version: 1
thread: myd1g959
through: 18qw4
answers: [mav1n, ypgcp]
