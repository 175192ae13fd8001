name: Appointments at three desks
arrivals: {type: uniform, min: 0.2, max: 0.6}
service: {type: exponential, mean: 1}
servers: 3
