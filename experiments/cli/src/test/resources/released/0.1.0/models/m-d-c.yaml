name: Two car washes
arrivals: {type: poisson, rate: 0.3}
service: {type: deterministic, value: 5}
servers: 2
