version: 1
thread: dvpbs8tx
concepts: [folds, currying, infix-notation, partial-application]
through: xxfns
answers: [8wmhf, dgqzh]
code: [x5r3p..jrhge, 876xm]
prose: [vz37q, rykxq..qvy84]
