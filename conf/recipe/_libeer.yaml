# @package _global_
# What LibEER's two recipes share.
defaults:
  - override /dataset: seed
  - override /target: usual
  - override /feature: differential_entropy
  - override /smoothing: kalman
  - override /scaler: none
  - override /protocol: random_split

preprocess:
  band: [0.3, 50]
window:
  seconds: 1
  overlap: 0
feature:
  bands: {delta: [0.5, 4], theta: [4, 8], alpha: [8, 14], beta: [14, 30], gamma: [30, 50]}
  order: 3
  filter: trial
  unit: bits
target:
  threshold: null
  ties: low
protocol: # 60% train, 20% validate and 20% test
  test_size: 0.2
  validation_size: 0.25
  refit: false

on_dataset:
  deap: {preprocess: {baseline: subtract_each_second}, target: {threshold: 5}}
  mahnob: {preprocess: {baseline: subtract_each_second, resample: 128}, target: {threshold: 5}}

recipe:
  citation: >-
    Liu et al. (2025). LibEER: a comprehensive benchmark and algorithm library for EEG-based
    emotion recognition. IEEE Transactions on Affective Computing.
  doi: 10.1109/TAFFC.2025.3605833
  revision: 2
  for_layout:
    signal: [feature=raw, smoothing=none, preprocess.band=null]
  cases:
    de_LDS: {when: {dataset: seed, layout: table}, use: [feature=provided]}
    unfiltered: {when: {feature: [provided, raw]}, use: [smoothing=none, preprocess.band=null]}
    any network: {training: {patience: null, test_epoch: best, monitor: f1_macro}}
    on the signal: {when: {model: [eegnet, tsception]}, training: {weight_decay: 1e-4}}
    EEGNet: {when: {model: eegnet}, training: {network: {dropout: 0.5}}}
    DGCNN:
      when: {model: dgcnn}
      training: {optimizer: {_target_: torch.optim.AdamW, eps: 1e-4}, weight_decay: 1e-4}
  assumptions:
    seed: >-
      The split is one random draw. Ours is not LibEER's draw, and another seed gives another
      score. LibEER rounds its shares down and we round to the nearest, so a part can be one
      larger where trials or subjects are missing.
    feature: >-
      On SEED, LibEER's DGCNN reads the publisher's de_LDS. Its SVM's commands are not recorded, so
      we assume the same for every model that takes a table. In our own differential entropy, the
      filters extend a trial by a second and not by 21 samples, and a variance is divided by n and
      not by n - 1.
    preprocess.band: >-
      The filter to 0.3-50 Hz is MNE's FIR filter, where LibEER's is a Butterworth filter of order
      5, so ours leaves more of the signal near both edges.
    preprocess: >-
      On MAHNOB-HCI we subtract the baseline before resampling, and LibEER after. LibEER drops the
      first sample of each trial of SEED and SEED-IV, and we keep it.
    smoothing: >-
      At a trial's first window LibEER's filter compares the value with 0.01, and ours with the
      trial's mean. Its smoothed values therefore start about 1% further from zero.
    model: >-
      The layers are our implementations, and differ from LibEER's in detail, such as DGCNN's
      number of filters. LibEER's DGCNN adds a penalty on the size of its weights to the loss, and
      ours does not. Other networks than EEGNet, TSception and DGCNN keep their own optimiser, batch
      size and epochs.
