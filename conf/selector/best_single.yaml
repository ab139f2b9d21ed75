# The channels whose band power scores best alone.
defaults:
  - /feature@feature: band_power
  - _self_

_target_: emobench.selectors.wrappers.BestSingle
fit_on: train # all includes the test rows, which is a leak
k: 10
scorer: fast # a linear discriminant, or a ridge regression; method is the run's own encoder and model
n_folds: 3
metric: ${by_task:balanced_accuracy,mae} # or accuracy; for regression, rmse
