version: 1
thread: thv3bhv0
through: hbpam
answers: [ypm74, 3vkyx~2, 2qcb1, sq917]
