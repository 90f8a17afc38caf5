version: 1
thread: nd83zvcr
through: trfnw
answers: [e82nz, s37ty]
code: [5mqp2]
