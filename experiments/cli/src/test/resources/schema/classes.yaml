discipline: processor-sharing
servers: infinite
classes:
  a:
    arrivals: {type: map, d0: [[-3, 1], [1, -2]], d1: [[2, 0], [0, 1]]}
    service: {type: triangular, min: 0, mode: 1, max: 3}
    batch: {type: geometric, mean: 2}
  A:
    arrivals: {type: weibull, mean: 1, cv: 2}
    service: {type: discrete, values: [0, 2], probabilities: [0.5, 0.5]}
    batch: {type: fixed, size: 2}
  b:
    arrivals:
      type: markov-renewal
      transitions:
        - {from: 1, to: x, probability: 1, time: {type: deterministic, value: 0}}
        - {from: x, to: 1, probability: 1, time: {type: gamma, shape: 0.5, mean: 1}}
    service: {type: phase-type, initial: [1, 0], generator: [[-2, 1], [0, -3]]}
