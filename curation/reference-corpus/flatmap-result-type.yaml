version: 1
thread: h7qv316y
title: How does the static type of a collection decide what flatMap returns?
concepts: [collection-builders, map-and-flatmap, implicits, sets]
through: 3hekt
answers: [ef8fd]
