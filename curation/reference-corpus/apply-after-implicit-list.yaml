version: 1
thread: kn6qxdv1
concepts: [apply-and-update, implicits, collection-builders, currying]
through: w7z07
answers: [qskf2]
