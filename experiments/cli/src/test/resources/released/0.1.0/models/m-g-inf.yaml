name: A car park that never fills
arrivals: {type: poisson, rate: 1.5}
service: {type: empirical, values: [0.25, 0.5, 1, 1, 2, 4, 8]}
servers: infinite
