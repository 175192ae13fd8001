name: E3/M/1
arrivals: {type: erlang, stages: 3, mean: 1.25}
service: {type: exponential, mean: 1}
