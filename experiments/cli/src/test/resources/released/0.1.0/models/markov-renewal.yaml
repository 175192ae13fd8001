name: Calm spells and bursts on infinitely many servers
arrivals:
  type: markov-renewal
  transitions:
    - {from: calm, to: calm, probability: 0.8, time: {type: exponential, mean: 1}}
    - {from: calm, to: burst, probability: 0.2, time: {type: deterministic, value: 0.5}}
    - {from: burst, to: burst, probability: 0.7, time: {type: erlang, stages: 2, mean: 0.1}}
    - {from: burst, to: calm, probability: 0.3, time: {type: weibull, mean: 2, cv: 0.3}}
service: {type: hyperexponential, mean: 1.5, cv: 2}
servers: infinite
