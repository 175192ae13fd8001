name: Readers and writers on one system
population: {readers: 8, writers: 3}
stations:
  think:
    servers: infinite
    service: {type: exponential, mean: 5}
    routing: {cpu: 1}
  cpu:
    discipline: processor-sharing
    classes:
      readers: {service: {type: exponential, mean: 0.2}, routing: {disk: 0.3, think: 0.7}}
      writers: {service: {type: erlang, stages: 2, mean: 0.5}, routing: {disk: 1}}
  disk:
    servers: 2
    service: {type: exponential, mean: 1}
    routing: {think: 1}
