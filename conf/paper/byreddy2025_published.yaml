# @package _global_
# As published: shuffled windows; columns chosen on all data.
defaults: [byreddy2025, _self_]

protocol:
  unit: window
selector:
  fit_on: all

paper:
  leaks:
    trial_shared:
      reading: >-
        The paper describes neither its samples nor its split, and nothing in it keeps a trial
        whole, so we read it as windows drawn at random.
    fitted_on_test:
      reading: >-
        The paper passes one set of 101 features to the classifier and mentions no split before
        that step, so we read them as chosen on all the data.
