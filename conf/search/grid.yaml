# Every combination of the listed values, scored on inner folds.
_target_: emobench.search.study.GridSearch
n_folds: ${by_budget:3,5,10} # 1 is a single validation split
metric: ${by_task:balanced_accuracy,mae} # or accuracy, log_loss; for regression, rmse
space: {} # empty: the spaces that the selector, encoder and model declare
fit_on: train # all includes the test rows, which is a leak
