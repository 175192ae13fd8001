name: Three speeds and finite room
arrivals: {type: poisson, rate: 3}
service: {type: exponential, mean: 0.5}
capacity: 16
control:
  - {mean: 0.35, above: 5, below: 2}
  - {mean: 0.25, above: 12, below: 7}
