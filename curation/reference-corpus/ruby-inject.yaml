version: 1
thread: tcy5gfe9
concepts: [other-languages, folds]
through: 7wh1f
answers: [pgdx8, hqg9v, 3qp9x]
code: [9jdet..d3hg2, t64wf..cqpem, f1ec4..01fwv, d1f68..fcgdn, 3qp9x]
prose: [595ya]
