version: 1
thread: 1rtffrrp
through: 320yh
answers: [4xfqt, 6kfeb, 320yh]
