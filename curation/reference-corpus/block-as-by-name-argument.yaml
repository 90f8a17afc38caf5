version: 1
thread: n7jqh7vz
concepts: [by-name-parameters, braces-and-blocks, higher-order-functions]
through: zax6x
answers: [bnn3c]
