version: 1
thread: 7xcwm8hc
concepts: [maps, sorting, implicits, collection-builders, generics]
through: tr87h
answers: [xjbz4, pnfkm]
