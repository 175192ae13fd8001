name: Ten subscribers on three lines
arrivals: {type: poisson, rate: 0.3} # of one idle subscriber
service: {type: lognormal, mean: 1, cv: 1.5}
servers: 3
capacity: 3
population: 10
