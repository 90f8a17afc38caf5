version: 1
thread: 3qzjabph
through: hykr0
answers: [n8fy6, 177qj, w9c3z]
code: [n8fy6..k14xk]
