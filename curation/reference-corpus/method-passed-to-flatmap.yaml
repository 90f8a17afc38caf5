version: 1
thread: 3k9g5sqa
concepts: [eta-expansion, higher-order-functions, map-and-flatmap]
through: y845r
answers: [t6b0r, dm02b, y8sb4]
code: [nvt36..n9pj3]
