version: 1
thread: gxc4wfc5
through: grr6j
answers: [1jpe8, ep91b]
