name: Urgent cases first
discipline: preemptive
classes:
  urgent:
    arrivals: {type: poisson, rate: 0.2}
    service: {type: exponential, mean: 1}
  routine:
    arrivals: {type: poisson, rate: 0.25}
    service: {type: erlang, stages: 2, mean: 2}
