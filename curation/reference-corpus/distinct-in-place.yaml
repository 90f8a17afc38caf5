version: 1
thread: fqv7ac9y
concepts: [mutability, performance, filtering-and-finding]
through: ydazv
answers: [f7hsd, k0jwn]
