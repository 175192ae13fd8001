model: ../call-centre.yaml
vary:
  servers: 10..18
  arrivals.rate: [3, 4, 5]
with: both
metrics: [Wq, p_abandon]
customers: 20000
seed: 7
