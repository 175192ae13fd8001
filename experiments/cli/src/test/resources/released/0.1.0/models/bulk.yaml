name: Families at a vaccination desk
arrivals: {type: poisson, rate: 0.3}
batch: {type: table, probabilities: [0.5, 0.2, 0.3]}
service: {type: exponential, mean: 1}
