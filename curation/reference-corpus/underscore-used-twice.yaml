version: 1
thread: ejfd2cek
through: qycrk
answers: [4zr9v]
code: [4zr9v, t3yap, 8hxsd]
prose: [s796k]
