version: 1
thread: sk2mt6k7
through: zhtjr
answers: [nkj2w, xa12s, 0zegd, 29s57, kq08q]
