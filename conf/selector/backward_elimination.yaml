# Drop, in passes, the channels whose absence does not lower the score (vafaei2023).
_target_: emobench.selectors.wrappers.BackwardElimination
fit_on: train # all includes the test rows, which is a leak
k: null # channels to end with; null stops when every removal lowers the score
scorer: fast # a linear discriminant, or a ridge regression; method is the run's own encoder and model
n_folds: 3
metric: ${by_task:balanced_accuracy,mae} # or accuracy; for regression, rmse
