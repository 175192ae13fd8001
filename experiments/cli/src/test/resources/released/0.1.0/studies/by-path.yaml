model: ../models/call-centre.yaml
vary:
  servers: 12..14
  arrivals.rate: [3, 4]
metrics: [Wq, p_abandon]
