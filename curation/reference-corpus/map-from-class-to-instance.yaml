version: 1
thread: jzypfkxm
title: A map from Class[T] to instances of T without casting
concepts: [heterogeneous-collections, maps, generics, existential-types, reflection-and-macros]
through: vg9mv
answers: [35fpz, mtzv0, skwx4]
