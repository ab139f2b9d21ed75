# TSception: temporal filters, then spatial ones for each hemisphere, on the raw signal.
defaults: [_network, _self_]
network:
  _target_: emobench.models.networks.tsception.TSception
  temporal_filters: ${quick_or_full:3,15}
  spatial_filters: ${quick_or_full:8,15}
  dense_units: 32
  dropout: 0.5
epochs: ${by_budget:2,20,100}
learning_rate: ${quick_or_full:5e-3,1e-3}
space:
  learning_rate: {low: 1e-4, high: 1e-2, log: true}
  network:
    dropout: {low: 0.1, high: 0.6}
