version: 1
thread: 6cmt6ay3
concepts: [collection-builders, maps, sorting, map-and-flatmap]
through: 14btd
answers: [h81bt, z81px, 9q9rj, 14btd]
code: [b3sc0..p3g75]
prose: [cbj2e]
