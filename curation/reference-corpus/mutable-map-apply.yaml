version: 1
thread: 40m1qnaq
title: Where does the apply method behind mutable.Map() come from?
through: 82my9
answers: [5bp4b, c7ffd, ev7nn]
code: [fr56z..0pefh]
