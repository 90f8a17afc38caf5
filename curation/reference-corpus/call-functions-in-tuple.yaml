version: 1
thread: sbvxw045
title: Iterating over a tuple of functions and calling each one
through: b8szn
answers: ['09e08', se382, hm0fs]
prose: [2yv8f]
