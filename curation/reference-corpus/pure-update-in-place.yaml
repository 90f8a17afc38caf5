version: 1
thread: t8h1xkmw
through: b9dey
answers: [jj1ca]
