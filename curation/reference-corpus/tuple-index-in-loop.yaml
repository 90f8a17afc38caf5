version: 1
thread: wdwq9acm
title: Why can a tuple not be indexed with a loop variable, as in tup._i?
through: wyc8z
answers: [2batw, xewf4, f4pt2~2, 5m9tw]
code: [n4ww1]
prose: [vxe8n]
