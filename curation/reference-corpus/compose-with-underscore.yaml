version: 1
thread: 5exwnh4z
concepts: [function-composition, eta-expansion, infix-notation, placeholder-syntax]
through: 6yabm
answers: [fy9q7, 4bg4j]
