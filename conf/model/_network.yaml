# What every network shares.
_target_: emobench.models.network_classifier.NetworkClassifier
network:
  _partial_: true
loss: cross_entropy # or squared_error, binary_cross_entropy
class_weight: null # or balanced, by the counts of the training rows
label_smoothing: 0.0 # the share of each target that is spread over all classes
weights: null # a checkpoint to start from, or a folder written by emobench fit
tune: full # or probe, which trains only the final layer
partial_weights: false # true starts from weights that leave most of the network random
epochs: ${by_budget:10,30,100}
patience: ${by_budget:4,8,15} # epochs without a better validation loss; null never stops early
test_epoch: best # test the epoch with the lowest validation loss; or last
batch_size: 32
learning_rate: 1e-3 # of Adam
learning_rate_decay: 0.0 # the rate is divided by 1 + decay × steps
weight_decay: 0.0
accelerator: auto # passed to Lightning, as is precision
precision: 32
threads: 1 # PyTorch's threads in each fold
checkpoint_seconds: 10 # the shortest time between two checkpoints
