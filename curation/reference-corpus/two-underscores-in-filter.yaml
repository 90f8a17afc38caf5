version: 1
thread: fsm20j8p
concepts: [placeholder-syntax, anonymous-functions, filtering-and-finding]
through: est9k
answers: [tbex5, 1wqj7, jawyb]
prose: [dxm1r]
