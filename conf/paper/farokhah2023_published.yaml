# @package _global_
# As published: one set of channels for all folds.
defaults: [farokhah2023, _self_]

selector:
  fit_on: all
protocol:
  validate_on: test # it reaches the network only with model.test_epoch=best or a patience

paper:
  leaks:
    fitted_on_test: {stated: Sections III-C and IV-A}

on_protocol:
  random_split: # as in Table 8
    protocol: {unit: window}
    paper:
      leaks:
        trial_shared:
          reading: >-
            The paper splits its data at random and does not say that a trial stays whole, so we
            read the split as dividing windows.
