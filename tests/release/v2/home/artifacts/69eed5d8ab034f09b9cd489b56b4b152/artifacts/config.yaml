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
  name: stimulus_quadrant
  classes:
  - LALV
  - HAHV
  or_label: true
feature:
  _target_: emobench.features.band_stats.BandStats
  bands:
    theta:
    - 4
    - 7
    alpha:
    - 7
    - 13
    beta:
    - 13
    - 30
  statistics: all
  domain: spectrum
  order: 4
smoothing: {}
adapt: {}
scaler:
  _target_: emobench.evaluation.scaling.Scaler
  kind: standard
  fit_on: train
selector:
  _target_: emobench.selectors.box_plot.BoxPlot
  fit_on: train
  k: 3
  by: statistic
encoder: {}
model:
  _target_: emobench.models.svm.SVC
  kernel: rbf
  C: 1.0
  gamma: scale
  class_weight: null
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
  - Fp1
  - F3
  - F7
  - FC5
  - FC1
  - Fp2
  - Fz
  - F4
  - F8
  - FC6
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
  seconds: null
  overlap: 0
seed: 0
control: none
