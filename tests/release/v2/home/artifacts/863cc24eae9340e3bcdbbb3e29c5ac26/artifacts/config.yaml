dataset:
  _target_: emobench.datasets.synthetic.Synthetic
  subjects: 5
  exclude: null
  n_trials: 8
  n_sessions: 1
  seconds: 4
  effect: 1.0
  seed: 0
target:
  _target_: emobench.targets.Target
  name: null
  threshold: null
  ties: low
  classes: null
feature:
  _target_: emobench.features.spectral.DifferentialEntropy
  bands:
    theta:
    - 4
    - 8
    alpha:
    - 8
    - 14
    beta:
    - 14
    - 30
    gamma:
    - 30
    - 50
    delta:
    - 0.5
    - 4
  order: 4
smoothing:
  _target_: emobench.features.smoothing.Kalman
  walk_variance: 0.0001
  observation_variance: 1.0
  first_variance: 0.01
adapt: {}
scaler:
  _target_: emobench.evaluation.scaling.Scaler
  kind: standard
  fit_on: train
selector: {}
encoder: {}
model:
  _target_: emobench.models.logistic.LogisticRegression
  C: 1.0
  class_weight: null
  max_iter: 1000
protocol:
  _target_: emobench.protocols.splitters.RandomSplit
  test_size: 0.2
  unit: subject
  scope: pooled
  validate_on: train
  validation_size: 0.25
  inner_unit: null
  refit: false
search: {}
preprocess:
  _target_: emobench.signal.preprocess.Preprocess
  channels:
  - F3
  - F4
  - FC1
  - FC2
  crop: null
  middle: null
  band:
  - 0.3
  - 50
  notch: null
  resample: null
  reference: null
  ica: false
  baseline: none
  average_by_class: false
  leave_out: []
window:
  _target_: emobench.signal.windows.Window
  seconds: 1
  overlap: 0
seed: 0
control: none
