format: 1
$schema: model.schema.json
name: Every law of format 1
discipline: priority
classes:
  exponential: {arrivals: {type: poisson, rate: 0.05}, service: {type: exponential, rate: 2}}
  erlang: {arrivals: {type: poisson, mean: 20}, service: {type: erlang, stages: 3, mean: 1}}
  gamma: {arrivals: {type: exponential, mean: 20}, service: {type: gamma, shape: 0.5, mean: 1}}
  mixture: {arrivals: &slow {type: poisson, rate: 1/20}, service: {type: hyperexponential, probabilities: [0.25, 0.75], rates: [0.5, 3]}}
  balanced: {arrivals: *slow, service: {type: hyperexponential, mean: 1, cv: 2}}
  phases: {arrivals: *slow, service: {type: phase-type, initial: [0.5, 0.5], generator: [[-2, 1], [0.5, -4]]}}
  constant: {arrivals: *slow, service: {type: deterministic, value: 1}}
  uniform: {arrivals: *slow, service: {type: uniform, min: 0.5, max: 1}}
  lognormal: {arrivals: *slow, service: {type: lognormal, rate: 1, cv: 1}}
  weibull: {arrivals: *slow, service: {type: weibull, mean: 1, cv: 0.5}}
  empirical: {arrivals: *slow, service: {type: empirical, values: [0.2, 0.2, 1.7]}}
costs: {gamma.Wq: 2, L: 1}
