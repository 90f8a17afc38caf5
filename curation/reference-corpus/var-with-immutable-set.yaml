version: 1
thread: 5g6gx2hr
through: 9qjj3
answers: [9j4yq, dxrxg]
