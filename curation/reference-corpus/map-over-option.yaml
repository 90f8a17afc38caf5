version: 1
thread: wzb2aqpe
title: Can map be called on an Option?
through: hdrzh
answers: [xpa4e, bhk36, ahqjk, n9pbs]
code: [bg8dx..73b99]
