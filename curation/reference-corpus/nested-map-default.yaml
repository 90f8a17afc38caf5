version: 1
thread: 9p3dh171
title: Why does foo(a)(b) += x not update a nested mutable map that uses withDefaultValue?
concepts: [map-defaults, maps, assignment-operators, apply-and-update]
through: yv990
answers: [8wc5x, gsgy9~2]
