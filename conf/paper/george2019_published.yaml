# @package _global_
# As published: signals averaged by class; statistics and grid chosen on all data.
defaults: [george2019, _self_]

preprocess:
  average_by_class: true
selector:
  fit_on: all
search:
  fit_on: all

paper:
  leaks:
    fitted_on_test: {stated: Section 3}
    tuned_on_test:
      reading: >-
        The paper describes one 10-fold cross-validation with a grid search and no inner folds, so
        we read the grid as scored on all the data.
    label_averaging: {stated: Section 2.5}
