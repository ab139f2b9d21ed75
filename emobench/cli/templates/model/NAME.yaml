# The LightningModule in NAME.py.
defaults: [_network, _self_]
network:
  _target_: NAME.Model
  units: 64
  dropout: 0.2
learning_rate: 3e-3 # this and weight_decay reach the constructor, which names them
weight_decay: 0.01
space: # what search=optuna tries
  learning_rate: {low: 1e-4, high: 1e-2, log: true}
  network:
    dropout: {low: 0.0, high: 0.5}
