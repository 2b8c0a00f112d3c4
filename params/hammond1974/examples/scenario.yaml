# Hammond's (1974) catchabilities. The plant sizes, effort and costs are invented.
format: 1
days: 180
restock: {survival: 0.4}          # or {every_days: 30}, or {catch_rate: 0.25}
plant: top_up                     # or fixed
effort: {per_fish: 0.1, sd: 15}   # hours a day = hours + per_fish × stock, with normal noise
species:
  brook: {stocked: 500, catchability: {low: 5.5e-4, high: 14.2e-4}, cost: 2.4}
  rainbow: {stocked: 500, catchability: {mean: 7.2e-4, sd: 1.5e-4}, cost: 2.0}
  brown: {stocked: 500, catchability: 3.7e-4, cost: 2.8}
