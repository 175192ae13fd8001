population: {a: 2, b: 1}
stations:
  think: {service: {type: exponential, mean: 1}, servers: inf, routing: {work: 1}}
  work:
    routing: {think: 1}
    classes:
      a: {service: {type: exponential, mean: 1}, routing: {think: 0.5, work: 0.5}}
      b: {service: {type: exponential, mean: 2}}
