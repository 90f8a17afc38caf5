version: 1
thread: xtss2ms2
title: Why does deleting a blank line after a postfix call break compilation?
through: dxbas
answers: [r6r85, tr6f4]
