format: 2
inputs:
  faster_capture:
    value: 0.6
    unit: services per second
    origin: assumed
    source: The capture rates of Figure 1's curves are lost with the figure.
    range: [0.3, 1.2]
    log: true
    reason: The text is about raising Table 3's rate. We allow from no rise to a fourfold one.
  great_speed:
    value: 0.2
    unit: m/s
    origin: assumed
    source: The text does not say how fast a greatly increased speed is, and Figure 1's axis is lost.
    range: [0.1, 1.0]
    log: true
    reason: From five times Table 3's speed to the sprint of a small fish.
