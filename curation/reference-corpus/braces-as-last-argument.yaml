version: 1
thread: zhdrfkb2
concepts: [braces-and-blocks, currying, higher-order-functions, anonymous-functions]
through: b04v9
answers: [8h3tz, 3zf0b~2]
