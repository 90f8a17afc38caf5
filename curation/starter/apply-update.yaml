version: 1
thread: sctyzfba
title: How can an array be indexed with parentheses?
concepts: [apply-and-update, arrays]
through: 7xz2v
answers: [wnhxc, aptv5]
