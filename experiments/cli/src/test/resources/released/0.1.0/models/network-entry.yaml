arrivals: {type: poisson, rate: 0.5}
stations:
  a: {service: {type: exponential, mean: 1}, routing: {b: 0.5}}
  b: {service: {type: exponential, mean: 1}}
