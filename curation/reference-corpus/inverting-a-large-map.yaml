version: 1
thread: d7nzh007
concepts: [performance, maps, mutability, grouping]
through: hbpam~9
answers: [nmdzn, aavna, wgrzy]
