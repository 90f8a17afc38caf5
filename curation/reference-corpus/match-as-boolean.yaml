version: 1
thread: xscnc7af
concepts: [pattern-matching, partial-functions, extractors]
through: 634xr
answers: [hs9h2, 78vcz, 3mrxm, n00dq, d1a10, pcszz]
