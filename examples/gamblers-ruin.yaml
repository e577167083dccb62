# A gambler with a small disadvantage stops at 0 or 4. The chain has two closed classes, so one more edge brings the
# gambler back from each end, and the hitting times tell how long a game lasts.
task: chain
directed: true
edges: [[0, 2], [1, 0, 0.55], [1, 2, 0.45], [2, 1, 0.55], [2, 3, 0.45], [3, 2, 0.55], [3, 4, 0.45], [4, 2]]
target: [0, 4]
steps: 0
