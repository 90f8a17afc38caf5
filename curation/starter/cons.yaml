version: 1
thread: qzwcya7n
concepts: [lists, infix-notation]
through: mtggc
answers: [cj7d0, wtq4v]
code: [wd8z0]
prose: [wtq4v..7f0wg]
