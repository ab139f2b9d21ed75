# A particle swarm, with the constants of oka2024.
_target_: emobench.search.study.SwarmSearch
n_trials: ${by_budget:4,12,150} # particles × iterations
n_particles: ${by_budget:2,4,15}
inertia: 0.2
cognitive: 0.3
social: 0.5
n_folds: 1 # 1 is a single validation split
metric: ${by_task:balanced_accuracy,mae} # or accuracy, log_loss; for regression, rmse
space: {} # empty: the spaces that the selector, encoder and model declare
fit_on: train # all includes the test rows, which is a leak
