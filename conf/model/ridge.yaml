# Ridge regression, for target.task=regression. It takes every setting of scikit-learn's Ridge.
_target_: sklearn.linear_model.Ridge
alpha: 1.0
space: # what a search tries
  alpha: [1, 10, 100, 1000, 10000, 100000]
