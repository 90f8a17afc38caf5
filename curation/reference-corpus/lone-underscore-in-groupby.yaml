version: 1
thread: han6t7m0
concepts: [placeholder-syntax, anonymous-functions, partial-application, eta-expansion]
prose: [31w8a..xa95b]
