version: 1
thread: hn1fqh8v
concepts: [performance, views-and-laziness, lists]
through: m7f9p
answers: [c8wbx, mbkwh, mptbh, 41cdt]
