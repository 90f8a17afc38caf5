version: 1
thread: xgreg7qd
concepts: [placeholder-syntax, filtering-and-finding, option]
code: [xrnt9]
