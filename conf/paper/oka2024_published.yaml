# @package _global_
# As published: windows of one trial shuffled across training, validation and test.
defaults: [oka2024, _self_]

protocol:
  unit: window

paper:
  leaks:
    trial_shared: {stated: Section 5.2}
