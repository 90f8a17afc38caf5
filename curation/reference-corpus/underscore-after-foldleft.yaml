version: 1
thread: nsx6rmr1
title: What does a trailing underscore after foldLeft(List[Int]()) mean?
concepts: [partial-application, eta-expansion, currying, folds]
through: s6kej
answers: [qhttw, x8w57]
code: [8kg2d..znmsc]
