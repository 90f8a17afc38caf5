version: 1
thread: r2z435aq
concepts: [grouping, tuples, collection-builders, maps, performance]
through: 9zs08
answers: [f2sx1]
