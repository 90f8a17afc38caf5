version: 1
thread: hxpg4kw7
concepts: [higher-order-functions, anonymous-functions]
through: r4qm9
answers: [e1sam, jgamc, xrf0n]
code: [gssxg, 9rk8d, bcyr1]
