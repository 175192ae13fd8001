# Times are in minutes. Callers hang up after two minutes on average (Erlang A).
name: Call centre
arrivals: {type: poisson, rate: 4}
service: {type: exponential, mean: 3}
servers: 13
patience: {type: exponential, mean: 2}
