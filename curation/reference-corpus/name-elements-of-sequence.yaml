version: 1
thread: v236m684
concepts: [pattern-matching, lists]
through: jfn69
answers: [bprhd, vsdk1, 2jcf7, dehye, 5hr1h]
