format: 1
model: {arrivals: {type: poisson, rate: 0.5}, service: {type: exponential, mean: 1}}
vary: ["arrivals.rate=0.25..1:0.25", "servers=1,0"]
with: both
metrics: L, Wq_p90
customers: 2000
replications: 32
confidence: 0.999
warmup: 200
rng: xoshiro
variance_reduction: antithetic
seed: 7
