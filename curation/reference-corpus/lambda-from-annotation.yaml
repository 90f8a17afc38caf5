version: 1
thread: 2snfygh6
concepts: [reflection-and-macros, anonymous-functions]
through: bpqgg
answers: []
code: [ryey8..4n6s7]
