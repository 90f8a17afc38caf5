version: 1
thread: stgsr5p6
concepts: [placeholder-syntax, higher-order-functions, error-handling]
through: h4959
answers: [czp6z]
code: [pvtfg..qpjzx]
