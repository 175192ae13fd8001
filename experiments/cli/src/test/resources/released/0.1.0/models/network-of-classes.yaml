population: {user: 3, batch: 2}
stations:
  think:
    name: Thinking
    service: {type: uniform, min: 1, max: 3}
    servers: infinite
    routing: {CPU: 1}
  cpu:
    discipline: processor-sharing
    routing: {think: 1}
    classes:
      user: {service: {type: exponential, mean: 0.2}}
      batch: {service: {type: deterministic, value: 0.5}, routing: {cpu: 0.5, think: 0.5}}
costs: {cpu.L: 1}
