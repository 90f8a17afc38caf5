version: 1
thread: nsx6rmr1
title: What does a trailing underscore after foldLeft(List[Int]()) mean?
through: s6kej
answers: [qhttw, x8w57]
