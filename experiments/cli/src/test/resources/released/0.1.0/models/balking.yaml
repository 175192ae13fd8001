name: A food stall whose line puts people off
arrivals: {type: poisson, rate: 1.5}
service: {type: exponential, mean: 1}
balking: {join: [1, 0.8, 0.5, 0.2]} # with 0, 1, 2, and 3 or more waiting
