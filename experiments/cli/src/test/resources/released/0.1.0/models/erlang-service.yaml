name: M/E3/1
arrivals: {type: poisson, rate: 0.8}
service: {type: erlang, stages: 3, mean: 1}
