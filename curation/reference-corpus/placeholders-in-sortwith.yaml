version: 1
thread: 5amj2x4j
through: xce9j
answers: [4j63w, cenr9]
code: [cenr9, 0f0fd]
