# Service times with a variance but no third moment: the wait has a mean, and no standard deviation.
name: Heavy-tailed service
arrivals: {type: poisson, rate: 0.5}
service: {type: pareto, shape: 2.5, mean: 1}
