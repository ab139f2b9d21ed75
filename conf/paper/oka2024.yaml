# @package _global_
# An attention LSTM on the raw signal less its baseline, searched per subject; leak-free.
defaults:
  - override /dataset: deap
  - override /target: quadrant
  - override /feature: raw
  - override /model: attention_lstm
  - override /protocol: random_split
  - override /search: optuna

target:
  or_label: true
preprocess:
  baseline: subtract
window:
  seconds: 3
protocol: # 60/20/20
  scope: per_subject
  validation_size: 0.25
search:
  metric: log_loss
  n_trials: ${by_budget:2,6,150}
  prune: ${quick_or_full:true,false} # the paper trains every particle to the end

on_dataset:
  seed: # DEAP's electrodes
    preprocess:
      channels: [Fp1, AF3, F3, F7, FC5, FC1, C3, T7, CP5, CP1, P3, P7, PO3, O1, Oz, Pz,
                 Fp2, AF4, Fz, F4, F8, FC6, FC2, Cz, C4, T8, CP6, CP2, P4, P8, PO4, O2]
      middle: 60
  mahnob: # DEAP's rate
    preprocess: {resample: 128}
  eegmat: # DEAP's rate, and equal time from both classes
    preprocess: {resample: 128, crop: [0, 60]}
  faced:
    paper:
      assumptions:
        preprocess.channels: >-
          FACED lacks DEAP's AF3 and AF4, so the network reads the other 30 electrodes.

paper:
  citation: >-
    Oka, Ono and Panagiotis (2024). Attention-based PSO-LSTM for emotion estimation using EEG.
    Sensors 24(24), 8174.
  doi: 10.3390/s24248174
  assumptions:
    target.ties: A rating of exactly 5 is low.
    preprocess.baseline: >-
      On SEED the baseline is the first 3 s of the whole clip, not of its middle minute.
    protocol: On SEED a subject's three sessions share one model.
    scaler: Each channel is standardised with the mean and spread of the training windows.
    search: >-
      Optuna's TPE stands in for the swarm, with as many trials and no pruning. Table 4's model
      without attention is searched too.
    search.metric: The loss that the search lowers is that of the validation part.
    model.test_epoch: The epoch with the lowest validation loss is tested.
    metrics: The standard deviation of Table 4 is that of a sample, with n - 1.
  alternatives:
    search=pso: The paper's own particle swarm searched, in place of TPE.
  claims:
    table3:
      title: The searched attention LSTM
      rows: &datasets
        DEAP: []
        SEED: [dataset=seed]
      columns:
        searched: []
      percent:
        - [94.04]
        - [97.32]
    table4:
      title: Without attention, and without the search
      rows: *datasets
      columns:
        no attention: [model.network.attention=false]
        fixed: [search=none]
        searched: []
      percent:
        - [83.82, 91.53, 94.04]
        - [88.14, 96.41, 97.32]
      sd:
        - [7.11, 4.37, 4.92]
        - [6.38, 2.88, 2.61]
      max:
        - [94.99, 98.12, 99.37]
        - [96.11, 100, 100]
      min:
        - [66.87, 78.75, 76.24]
        - [72.22, 89.99, 91.66]
