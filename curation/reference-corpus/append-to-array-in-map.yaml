version: 1
thread: mr8frte4
through: 0vmda
answers: [s9mdk, ny7bs, 0tagn, qy2vc]
