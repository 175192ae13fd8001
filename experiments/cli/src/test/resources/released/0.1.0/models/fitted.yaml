format: 1
name: Fitted to station.csv
arrivals: {type: poisson, rate: 0.7218159864029371}
service: {type: exponential, mean: 0.9696069772810814}
servers: 1
