version: 1
thread: vm986cve
concepts: [tuples, infix-notation, implicits, akka]
through: 2ha47
answers: [a538q, 1ppx2, myhtb, 9hsx7]
prose: [mc03h, qwyev, a9tnt]
