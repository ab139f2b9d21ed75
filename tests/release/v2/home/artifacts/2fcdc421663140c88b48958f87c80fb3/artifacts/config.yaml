dataset: {}
target:
  _target_: emobench.targets.Target
  name: label
  classes: null
feature:
  _target_: emobench.features.spectral.BandPower
  bands:
    theta:
    - 4
    - 8
    alpha:
    - 8
    - 13
    beta:
    - 13
    - 30
    gamma:
    - 30
    - 45
  segment_seconds: 1.0
smoothing: {}
adapt: {}
scaler: {}
selector: {}
encoder: {}
model:
  estimator: LinearDiscriminantAnalysis()
  accepts:
  - table
  - sequence
  - signal
  - covariance
  - image
  - filter_bank
protocol:
  _target_: emobench.protocols.splitters.LeaveOneSubjectOut
  unit: subject
  scope: pooled
  validate_on: train
  validation_size: 0.2
  inner_unit: null
  refit: true
search: {}
preprocess:
  _target_: emobench.signal.preprocess.Preprocess
  channels: null
  crop: null
  middle: null
  band: null
  notch: null
  resample: null
  reference: null
  ica: false
  baseline: none
  average_by_class: false
  leave_out: []
window:
  _target_: emobench.signal.windows.Window
  seconds: 2.0
  overlap: 0
seed: 0
control: none
