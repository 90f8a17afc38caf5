version: 1
thread: qzwcya7n
through: mtggc
answers: [cj7d0, wtq4v]
prose: [hk11g..7f0wg]
