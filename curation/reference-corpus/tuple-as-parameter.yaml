version: 1
thread: b9thy76b
concepts: [tuples, case-classes, generics]
through: 1fwz4
answers: [8nayk, m8f9f]
code: [stfyf..mdys7, 2zww0..gjzwj, z3ngm..q740r]
