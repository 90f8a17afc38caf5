version: 1
thread: b91sdyy2
concepts: [error-handling, option, maps, cats-and-scalaz, folds]
through: c0pce
answers: [fmn6e, zp0h1, y7mka, 3bv85, 69d0d]
prose: [j6qy4]
