version: 1
thread: yzztnb14
concepts: [pattern-matching, case-classes, infix-notation, extractors]
through: rwkc1
answers: [hc5fh, nejwh, j3fww, ft2t1]
prose: [6frck..2errh]
