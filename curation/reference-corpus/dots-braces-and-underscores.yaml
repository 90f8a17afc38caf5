version: 1
thread: 9ppk0gm7
concepts: [infix-notation, braces-and-blocks, placeholder-syntax, anonymous-functions]
through: xz1s6
answers: [w4z8s]
code: [pgszz]
prose: [pt5rb]
