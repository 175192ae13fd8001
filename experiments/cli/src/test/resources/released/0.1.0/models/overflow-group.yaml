name: Two primary groups sharing six overflow trunks
arrivals:
  type: overflow
  from:
    - arrivals: {type: poisson, rate: 10}
      service: &holding {type: hyperexponential, mean: 1, cv: 2}
      servers: 10
      capacity: 10
    - {arrivals: {type: poisson, rate: 6}, service: *holding, servers: 5, capacity: 5}
service: *holding
servers: 6
capacity: 6
