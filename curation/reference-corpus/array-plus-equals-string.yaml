version: 1
thread: sk4y87km
through: v37s3
answers: [64jmt, wwmnz, v6beh]
