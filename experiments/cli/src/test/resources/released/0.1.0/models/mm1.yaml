name: One server at load 0.8
arrivals: {type: poisson, rate: 0.8}
service: {type: exponential, mean: 1}
