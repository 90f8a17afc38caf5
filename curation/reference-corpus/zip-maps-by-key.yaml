version: 1
thread: bxnpw2gw
title: Zipping two maps by key, with a default for missing values
through: mrjb8
answers: [8dcjp, r5mvw]
