version: 1
thread: kn6qxdv1
through: w7z07
answers: [qskf2]
