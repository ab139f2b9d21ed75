# A small convolutional network on each channel's image (farokhah2023).
defaults: [_network, _self_]
network:
  _target_: emobench.models.networks.simplified_cnn.SimplifiedCNN
  filters: ${quick_or_full:[8,8,16,16],[32,64,64,64]}
  dense_units: ${quick_or_full:[32,16],[256,128]}
  dropout: ${quick_or_full:[0.1,0.1,0.1],[0.25,0.7,0.5]} # after the blocks and each dense layer
loss: squared_error
epochs: ${by_budget:6,5,300}
patience: null
batch_size: ${quick_or_full:32,16}
learning_rate: ${quick_or_full:2e-3,1e-4}
learning_rate_decay: 1e-7
space:
  learning_rate: {low: 1e-5, high: 3e-3, log: true}
  batch_size: [16, 32, 64]
