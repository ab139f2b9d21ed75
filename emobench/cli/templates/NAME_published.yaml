# @package _global_
# The method of NAME, evaluated as the paper did.
defaults: [NAME, _self_]

# Only the departures go here. Others are `selector: {fit_on: all}`, `search: {fit_on: all}`,
# `protocol: {validate_on: test}` and `preprocess: {average_by_class: true}`.
protocol:
  unit: window

# Mark each leak of this config. If the paper states it, say where: {stated: Section 3.2}.
paper:
  leaks:
    trial_shared: {reading: "The split is not described, and we read it as shuffled windows."}
