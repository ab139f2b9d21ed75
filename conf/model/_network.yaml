# What every network shares.
_target_: emobench.models.network_classifier.NetworkClassifier
network:
  _partial_: true
loss: ${by_task:cross_entropy,squared_error} # or squared_error, binary_cross_entropy; for regression, absolute_error, huber
class_weight: null # or balanced, by the counts of the training rows
label_smoothing: 0.0 # the share of each target that is spread over all classes
weights: null # a checkpoint to start from, or a folder written by emobench fit
tune: full # or probe, which trains only the final layer
partial_weights: false # true starts from weights that leave most of the network random
epochs: ${by_budget:10,30,100}
patience: ${by_budget:4,8,15} # epochs without a better value of monitor; null never stops early
test_epoch: best # test the epoch with the best value of monitor; or last
monitor: loss # on the validation rows; or accuracy, balanced_accuracy, f1_macro
batch_size: 32
learning_rate: 1e-3 # of the optimizer
learning_rate_decay: 0.0 # the rate is divided by 1 + decay × steps
weight_decay: 0.0
optimizer: null # Adam; or any of torch's, as in {_target_: torch.optim.SGD, momentum: 0.9}
scheduler: null # any of torch's, as in {_target_: torch.optim.lr_scheduler.CosineAnnealingLR}
scheduler_interval: epoch # or step; ReduceLROnPlateau follows monitor after each epoch
clip_gradients: null # the largest norm of a step's gradients
objective: null # the _target_ of your function of the network and the batch, which gives the loss
augment: null # a list of changes to training batches, as in [emobench.models.augment.Noise]
trainer: null # further arguments of the Trainer, for a LightningModule
accelerator: auto # passed to Lightning, as is precision
precision: 32
threads: 1 # PyTorch's threads in each fold
checkpoint_seconds: 10 # the shortest time between two checkpoints
