defaults:
  - _self_
  - dataset: synthetic
  - test_dataset: null
  - target: usual
  - feature: band_power
  - smoothing: none
  - adapt: none
  - scaler: standard
  - selector: none
  - encoder: none
  - model: logreg
  - protocol: loso
  - search: none
  - checks: standard
  - budget: quick
  - paper: null
  - recipe: null
  - experiment: null
  - override hydra/job_logging: none
  - override hydra/hydra_logging: none

preprocess:
  _target_: emobench.signal.preprocess.Preprocess
  channels: null # the channels to keep, in this order; null keeps all
  crop: null # keep [start, stop] in seconds; a negative time counts from the end, null leaves it open
  middle: null # keep this many seconds in the middle of each trial
  band: null # band-pass filter, [low, high] in Hz; null leaves an edge open
  notch: null # the mains frequency to filter out, in Hz, such as 50
  resample: null # the new sampling rate in Hz
  reference: null # re-reference to the average, or to a list of channels
  ica: false # remove eye and muscle components, trial by trial
  baseline: none # or subtract, from each window; subtract_each_second; or include, in front of the trial
  average_by_class: false # average each subject's trials of one class, which is a leak
  leave_out: [] # faulty data to leave out instead of stopping: non_finite, truncated or short

window:
  _target_: emobench.signal.windows.Window
  seconds: 2 # the length of a window; null makes each trial one window
  overlap: 0 # the fraction that neighbouring windows share

seed: 0 # drives splits, shuffling, searches and models
control: none # or shuffled_labels
n_jobs: auto # processes for subjects and folds: auto uses the idle cores; or a number
force: false # compute again, even if the result is stored
fold: null # compute only this fold, from 0; the job that stores the last one reports the result
track: true # false logs nothing to MLflow
home: ${oc.env:EMOBENCH_HOME,runs} # the folder for results, the cache and mlflow.db

test_dataset: null # any option of dataset, for protocol=cross_dataset
paper: null # filled in by paper=NAME
recipe: null # filled in by recipe=NAME
grid: null # an experiment's rows and columns, of which each job is one cell
row: null # run only this row of an experiment
column: null # run only this column of an experiment

hydra:
  run:
    dir: ${home}/outputs/${now:%Y-%m-%d}/${now:%H-%M-%S.%f}
  sweep:
    dir: ${home}/outputs/${now:%Y-%m-%d}/${now:%H-%M-%S.%f}
    subdir: ${hydra.job.num}
  job:
    chdir: false
