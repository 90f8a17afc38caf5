version: 1
thread: xtss2ms2
title: Why does deleting a blank line after a postfix call break compilation?
concepts: [semicolon-inference, infix-notation]
through: dxbas
answers: [r6r85, tr6f4]
code: [2k6eh..qvg84, zpvs7, c7vvm]
