name: Two machines in line, without product form
stations:
  cut:
    arrivals: {type: erlang, stages: 2, mean: 1}
    service: {type: uniform, min: 0.4, max: 1}
    routing: {polish: 1}
  polish:
    service: {type: lognormal, mean: 0.7, cv: 0.8}
