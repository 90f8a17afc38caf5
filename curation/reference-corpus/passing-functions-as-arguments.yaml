version: 1
thread: be5xrndj
through: tf6zs
answers: [mqs4s, 4xcmy, tf6zs]
