name: Thresholds of least cost
arrivals: {type: poisson, rate: 1}
service: {type: exponential, mean: 1.2}
control:
  - {mean: 0.6, above: 10, below: 5}
costs: {L: 1, level1_time_share: 20, switch_rate: 25}
