version: 1
thread: gds8xf9t
through: 3vn27
answers: [p5f86, dwv2b~2, s8paz, 3vn27]
