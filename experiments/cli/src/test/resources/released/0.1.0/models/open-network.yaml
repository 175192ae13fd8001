name: A web server and its database
stations:
  web:
    arrivals: {type: poisson, rate: 3}
    service: {type: lognormal, mean: 0.1, cv: 2}
    discipline: processor-sharing
    routing: {db: 0.7}
  db:
    service: {type: exponential, mean: 0.4}
    servers: 2
    routing: {web: 0.5}
