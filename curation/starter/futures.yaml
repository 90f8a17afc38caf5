version: 1
thread: vz5vw4c4
title: Why do my futures run one after the other in a for-comprehension?
through: 4ss6z
answers: [yzdv7, 0b06n]
