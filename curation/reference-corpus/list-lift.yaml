version: 1
thread: 2nfyzp5y
title: Why can lift from PartialFunction be called on a List?
concepts: [partial-functions, lists, maps]
through: y4w6w~2
answers: [eqevh, nejyr]
