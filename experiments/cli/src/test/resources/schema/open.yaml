format: 1
name: 7
arrivals: {type: erlang, stages: 2, rate: 1}
stations:
  web: {name: Web, service: {type: lognormal, mean: 0.2, cv: 1}, routing: {DB: 0.7}, population: unlimited}
  db: {service: {type: exponential, rate: 5}, servers: 2, capacity: 9, routing: {web: 1/10}}
costs: {db.L: 2}
