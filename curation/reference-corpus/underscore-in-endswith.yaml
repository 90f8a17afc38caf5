version: 1
thread: 7rasa1en
concepts: [placeholder-syntax, anonymous-functions, higher-order-functions]
through: 5y5k6
answers: [1vg49, 4p843]
