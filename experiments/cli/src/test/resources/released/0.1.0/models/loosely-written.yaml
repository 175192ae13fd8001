# Keys and keywords in any case, fractions, and a capacity that follows the servers.
Name: Loosely written
ARRIVALS: {Type: Poisson, Rate: 10/3}
Service: {type: Phase Type, initial: [1, 0], generator: [[-2, 2], [0, "-2"]]}
Servers: "4"
Capacity: Servers
Population: unlimited
Discipline: Processor_Sharing
Batch: {type: fixed, size: 1}
