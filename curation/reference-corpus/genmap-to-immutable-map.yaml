version: 1
thread: 2sdw4gvz
title: Converting a GenMap to an immutable Map
concepts: [maps, mutability]
through: degm2
answers: [w4tvq]
