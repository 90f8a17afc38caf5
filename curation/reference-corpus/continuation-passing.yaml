version: 1
thread: qj5a9pkc
concepts: [recursion, higher-order-functions]
through: kz6t2
answers: [53wbr, 3nex8]
