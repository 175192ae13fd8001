name: M/G/1 with gamma service
arrivals: {type: poisson, rate: 0.6}
service: {type: gamma, shape: 0.7, mean: 1}
