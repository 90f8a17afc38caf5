version: 1
thread: 6x1zh1vr
concepts: [maps, option, mutability, apply-and-update]
through: js2c1
answers: [e3xt7]
