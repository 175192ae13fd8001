# With the other files here, this uses every key and every type of a model file.
$schema: model.schema.json
format: 1
name: Every key of one class
arrivals: {type: poisson, mean: 2}
service: {type: normal, mean: 1, sd: 0.5}
batch: {type: table, probabilities: [1/3, 2/3]}
patience: {type: pareto, shape: 2.5, rate: 1}
balking: {join: [1, 0.5]}
servers: 2
capacity: 20
population: infinite
discipline: lcfs
control: [{rate: 2, above: 4, below: 2}]
costs: {L: 1, switch_rate: -2}
