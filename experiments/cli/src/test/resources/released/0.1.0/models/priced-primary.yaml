arrivals:
  type: overflow
  from:
    - {name: trunks, arrivals: {type: poisson, rate: 5}, service: {type: exponential, mean: 1}, servers: 4, capacity: 4, costs: {L: 1}}
service: {type: exponential, mean: 1}
servers: 3
capacity: 3
