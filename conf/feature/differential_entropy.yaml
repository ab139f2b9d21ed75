# Differential entropy of the theta, alpha, beta and gamma signals.
_target_: emobench.features.spectral.DifferentialEntropy
bands: # Hz
  theta: [4, 8]
  alpha: [8, 13]
  beta: [13, 30]
  gamma: [30, 45]
order: 4 # the order of the Butterworth filter
filter: window # or trial, which filters each trial before it is cut into windows
unit: nats # or bits
