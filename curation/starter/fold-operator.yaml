version: 1
thread: scya0hch
concepts: [folds, infix-notation]
through: d5f66
answers: [8r86v, xz2sv, t9nyr]
