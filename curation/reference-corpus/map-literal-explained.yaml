version: 1
thread: 2nbeq3mw
through: 7ks8r
answers: [26pyz~2, 99yp4]
