# @package _global_
# What the test subject's unlabelled signal is worth, for tables, covariances and a network.
grid:
  rows:
    band power: [feature=band_power]
    band power standardised: [feature=band_power, adapt=standardize]
    band power standardised on the past: [feature=band_power, adapt=standardize, adapt.using=past]
    band power with CORAL: [feature=band_power, adapt=coral]
    tangent space: [feature=covariance, model=riemann]
    tangent space recentred: [feature=covariance, model=riemann, adapt=recenter]
    tangent space recentred on the past:
      [feature=covariance, model=riemann, adapt=recenter, adapt.using=past]
    EEGNet: [feature=raw, model=eegnet]
    EEGNet aligned: [feature=raw, model=eegnet, adapt=recenter]
    EEGNet adversarial: [feature=raw, model=eegnet, adapt=dann]
