version: 1
thread: wr0g9c7y
concepts: [performance, mutability, views-and-laziness, maps, for-comprehensions]
through: 8vgax
answers: [ex8py]
furniture: [8vgax]
