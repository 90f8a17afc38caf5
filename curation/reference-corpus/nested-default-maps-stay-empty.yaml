version: 1
thread: az0rsvn5
concepts: [map-defaults, maps, mutability]
through: eznma
answers: [e1sam, cgx1a, wgp77, t5fhz, pkh2e]
