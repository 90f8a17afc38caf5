version: 1
thread: dd7jxa21
concepts: [performance, views-and-laziness, map-and-flatmap, function-composition]
through: be99d
answers: [906fk, 9hn51]
