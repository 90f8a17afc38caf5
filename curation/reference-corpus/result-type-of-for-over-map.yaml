version: 1
thread: nwnvnwmc
concepts: [collection-builders, map-and-flatmap, maps, for-comprehensions, views-and-laziness]
