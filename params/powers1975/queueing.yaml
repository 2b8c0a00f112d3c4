format: 2
inputs:
  density:
    value: {prey: 10.0, consumer 1: 0.5, consumer 2: 0.5, predator: 0.1}
    unit: animals per m²
    origin: printed
    source: Table 3
  speed:
    value: {prey: 0.0, consumer 1: 0.02, consumer 2: 0.02, predator: 0.04}
    unit: m/s
    origin: printed
    source: Table 3
  responses:
    value:
      consumer 1: {predator: 0.20, consumer 2: 0.25, prey: 0.30}
      consumer 2: {predator: 0.20, prey: 0.30, consumer 1: 0.25}
    unit: services per second, highest priority first
    origin: printed
    source: Table 3 and the two priority lists before it
  detection_distance: {value: 0.3, unit: m, origin: printed, source: Table 3}
  responding_share: {value: 0.25, origin: printed, source: The text of the queueing example}
