# @package _global_
# As published: shuffled overlapping windows; channels chosen on the reported score.
defaults: [vafaei2023, _self_]

protocol:
  unit: window
selector:
  fit_on: all

paper:
  leaks:
    trial_shared:
      reading: >-
        The paper cuts half-overlapping windows and describes no split, so we read its test set as
        windows drawn at random.
    fitted_on_test: {stated: Sections 2-5 and 3}
