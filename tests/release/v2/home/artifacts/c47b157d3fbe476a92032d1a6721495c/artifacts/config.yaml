dataset:
  _target_: emobench.datasets.synthetic.Synthetic
  subjects: 3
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
scaler:
  _target_: emobench.evaluation.scaling.Scaler
  kind: standard
  fit_on: train
selector:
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
  _target_: emobench.selectors.wrappers.BestSingle
  fit_on: train
  k: 2
  scorer: fast
  n_folds: 3
encoder:
  _target_: sklearn.decomposition.PCA
  fit_on: train
  n_components: 0.95
model:
  _target_: emobench.models.logistic.LogisticRegression
  C: 1.0
  class_weight: null
  max_iter: 1000
protocol:
  _target_: emobench.protocols.splitters.KFold
  n_splits: 2
  unit: trial
  scope: pooled
  validate_on: train
  validation_size: 0.2
  inner_unit: null
  refit: true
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
  seconds: 2
  overlap: 0
seed: 0
control: none
