version: 1
thread: kfabgcmy
through: 875xb
answers: [w4wr0, kqgx8]
