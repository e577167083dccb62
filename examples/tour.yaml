# A short round trip through 200 random cities. --out DIR writes the tour.
task: anneal
cities: {random: 200}
restarts: 2
run: {seed: 1}
