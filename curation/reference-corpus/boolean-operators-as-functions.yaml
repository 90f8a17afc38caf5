version: 1
thread: d5vy1esx
code: [ymsh7..qebam]
prose: [11aw1]
