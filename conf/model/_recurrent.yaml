# What the four networks of byreddy2025 share.
defaults: [_network, _self_]
network:
  units: ${quick_or_full:32,128}
  dropout: 0.2
loss: ${by_task:binary_cross_entropy,squared_error}
epochs: 10
patience: null
learning_rate: ${quick_or_full:1e-3,1e-4}
space:
  learning_rate: {low: 1e-4, high: 1e-2, log: true}
  network:
    units: {low: 16, high: "${quick_or_full:64,256}", log: true}
    dropout: {low: 0.0, high: 0.6}
