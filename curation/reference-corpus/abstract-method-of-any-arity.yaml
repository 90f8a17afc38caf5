version: 1
thread: kbwry7eq
through: cnnxt
answers: [qvh06]
