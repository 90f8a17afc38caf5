version: 1
thread: 3jz4tydb
title: 'Passing both single values and a sequence with : _* to a varargs method'
through: ge8vw
answers: [pyhj9, x1kj8]
code: [3kym2..mdys7]
