name: Bursty pairs of requests at three servers
arrivals:
  type: map
  d0: [[-2.2, 0.2], [0.1, -0.6]]
  d1: [[2, 0], [0, 0.5]]
batch: {type: fixed, size: 2}
service: {type: phase-type, initial: [1, 0], generator: [[-2, 1], [0, -1]]}
servers: 3
capacity: 12
