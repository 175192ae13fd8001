arrivals:
  type: overflow
  from:
    - name: first
      arrivals: {type: uniform, min: 0, max: 1}
      service: {type: hyperexponential, probabilities: [0.5, 0.5], rates: [1, 2]}
      capacity: servers
      population: 5
      costs: {L: 1}
    - capacity: 3
      classes:
        a: {arrivals: {type: deterministic, value: 1}, service: {type: hyperexponential, rate: 1, cv: 2}}
service: {type: empirical, values: [0, 2]}
