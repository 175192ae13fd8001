name: The overflow of 10 erlangs on 10 trunks
arrivals:
  type: overflow
  from:
    - arrivals: {type: poisson, rate: 10}
      service: &holding {type: hyperexponential, mean: 1, cv: 2}
      servers: 10
      capacity: 10
service: *holding
servers: infinite
