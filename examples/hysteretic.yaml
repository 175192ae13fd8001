name: Checkout with a second cashier on call
arrivals: {type: poisson, rate: 1}
service: {type: exponential, mean: 0.9}
control:
  # Faster once more than 10 are present, until fewer than 5 are.
  - {mean: 0.7, above: 10, below: 5}
