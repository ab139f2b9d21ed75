# Optuna's TPE, which stops unpromising networks early.
_target_: emobench.search.study.TpeSearch
n_trials: ${by_budget:4,12,150}
prune: true
n_folds: 1 # 1 is a single validation split
metric: ${by_task:balanced_accuracy,mae} # or accuracy, log_loss; for regression, rmse
space: {} # empty: the spaces that the selector, encoder and model declare
fit_on: train # all includes the test rows, which is a leak
