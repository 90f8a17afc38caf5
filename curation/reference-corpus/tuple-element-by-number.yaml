version: 1
thread: atjgtmqs
through: nvam8
answers: [psh2k, dekp8]
