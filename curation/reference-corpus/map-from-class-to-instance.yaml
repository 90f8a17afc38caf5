version: 1
thread: jzypfkxm
title: A map from Class[T] to instances of T without casting
through: vg9mv
answers: [35fpz, mtzv0, skwx4]
