# @package _global_
# Wavelet statistics chosen by a particle swarm, and a self-attention GRU; leak-free.
defaults:
  - override /dataset: deap
  - override /feature: wavelet_stats
  - override /selector: ifcs_pso
  - override /model: sa_gru
  - override /protocol: random_split

window:
  seconds: 4

on_dataset: # at DEAP's rate the wavelet levels are the same bands
  deap:
    preprocess: {baseline: include} # trials of 63 s
    paper:
      alternatives:
        preprocess.baseline=none: The 3 s baseline was left out of each trial.
  mahnob:
    preprocess: {resample: 128, crop: [-30, null]}
    paper:
      alternatives:
        dataset.subjects=25: The first 25 subjects were used, which is the paper's number.
        preprocess.crop=null: Whole clips were used, not their last 30 s.
  seed:
    preprocess: {resample: 128}
  eegmat: # and equal time from both classes
    preprocess: {resample: 128, crop: [0, 60]}
  faced:
    paper:
      assumptions:
        preprocess.channels: >-
          FACED lacks DEAP's AF3 and AF4, so the swarm chooses among the columns of the other 30.

paper:
  citation: >-
    Byreddy and Revanna (2025). Inertia factor and crossover strategy based particle swarm
    optimization for feature selection in emotion classification. Indonesian Journal of Electrical
    Engineering and Computer Science 39(3), 1704-1713.
  doi: 10.11591/ijeecs.v39.i3.pp1704-1713
  assumptions:
    target.ties: A rating of exactly 5 is low.
    preprocess.baseline: >-
      The paper gives DEAP's trials 63 s, so they keep their baseline. Fifteen windows cover the
      first 60 s of those.
    preprocess.crop: The paper takes 30 s of a MAHNOB-HCI clip. We take the last 30 s.
    dataset.subjects: >-
      The paper counts 25 subjects in MAHNOB-HCI, and does not name them. We use all 27 who have
      recordings.
    window.seconds: A window lasts 4 s, and the network reads its four seconds as steps.
    feature.wavelet: >-
      The wavelet is db4, with the detail levels from 4 to 64 Hz. That gives 640 columns on 32
      channels; the paper counts 128 and keeps 101.
    scaler: >-
      The paper names no scaling. We standardise each column before the selection, with the mean
      and spread of the training rows.
    selector.inertia: Inertia runs from 0.4 to 0.9, and both pulls are 2.
    selector.algorithm.max_speed: >-
      A particle moves at most 0.2 of the range along each coordinate in one step. The paper names
      no such clamp.
    selector.algorithm: >-
      The three other optimisers are only named. Ours are their usual forms, with the same
      population and iterations.
    selector.threshold: A column is kept where a particle's position is over 0.5.
    selector.size_penalty: >-
      Fitness is a linear discriminant's balanced error on inner folds, plus 0.01 times the share
      kept.
    model.network.units: The GRU has 128 units, and its attention is averaged over the steps.
    model.network: >-
      The three other networks are only named. Each has one recurrent layer of 128 units, and the
      CNN-LSTM has one convolution before it, with 64 filters over three steps.
    model.network.dropout: A dropout of 0.2 comes before the last layer. The paper names none.
    model.test_epoch: >-
      A fifth of the training part validates, and the epoch with the lowest loss on it is tested.
    target: Table 4's sad, angry, relaxed and happy are the quadrants LALV, HALV, LAHV and HAHV.
    protocol: The split is not described. We pool all subjects and test on 20%.
    metrics: >-
      One split gives one score, so a claim is compared with the score over all test windows, not
      with the mean over subjects. Precision, recall and F1 are means over the classes, except in
      Table 4.
  claims:
    table1:
      title: IFCS-PSO against three plain optimisers
      pooled: true
      rows:
        memetic valence: [target=valence, selector=memetic]
        memetic arousal: [target=arousal, selector=memetic]
        bat valence: [target=valence, selector=bat]
        bat arousal: [target=arousal, selector=bat]
        spider monkey valence: [target=valence, selector=spider_monkey]
        spider monkey arousal: [target=arousal, selector=spider_monkey]
        IFCS-PSO valence: [target=valence]
        IFCS-PSO arousal: [target=arousal]
      columns: &scores {accuracy: [], precision: [], recall: [], F1: []}
      metric: &metrics [accuracy, precision_macro, recall_macro, f1_macro]
      percent:
        - [93.71, 93.65, 93.80, 93.72]
        - [94.36, 94.42, 94.49, 94.45]
        - [85.02, 84.88, 85.13, 85.00]
        - [85.28, 85.15, 85.54, 85.34]
        - [75.93, 75.80, 75.99, 75.89]
        - [76.21, 76.10, 76.29, 76.20]
        - [98.79, 98.21, 99.10, 98.65]
        - [98.03, 98.07, 98.17, 98.13]
    table2:
      title: The self-attention GRU against three networks
      pooled: true
      rows:
        CNN-LSTM valence: [target=valence, model=cnn_lstm]
        CNN-LSTM arousal: [target=arousal, model=cnn_lstm]
        LSTM valence: [target=valence, model=lstm]
        LSTM arousal: [target=arousal, model=lstm]
        RNN valence: [target=valence, model=rnn]
        RNN arousal: [target=arousal, model=rnn]
        SA-GRU valence: [target=valence]
        SA-GRU arousal: [target=arousal]
      columns: *scores
      metric: *metrics
      percent:
        - [91.78, 91.34, 91.91, 91.62]
        - [92.45, 92.67, 92.53, 92.60]
        - [83.85, 83.67, 83.92, 83.79]
        - [84.32, 84.50, 84.27, 84.38]
        - [89.44, 89.46, 89.45, 89.45]
        - [90.87, 90.72, 91.13, 90.92]
        - [98.79, 98.21, 99.10, 98.65]
        - [98.03, 98.07, 98.17, 98.13]
    table3:
      title: Four optimisers with adaptive inertia and crossover
      pooled: true
      rows:
        IFCS memetic valence: [target=valence, selector=ifcs_memetic]
        IFCS memetic arousal: [target=arousal, selector=ifcs_memetic]
        IFCS bat valence: [target=valence, selector=ifcs_bat]
        IFCS bat arousal: [target=arousal, selector=ifcs_bat]
        IFCS spider monkey valence: [target=valence, selector=ifcs_spider_monkey]
        IFCS spider monkey arousal: [target=arousal, selector=ifcs_spider_monkey]
        IFCS-PSO valence: [target=valence]
        IFCS-PSO arousal: [target=arousal]
      columns: *scores
      metric: *metrics
      percent:
        - [91.72, 91.48, 91.93, 91.65]
        - [92.28, 92.67, 92.85, 92.61]
        - [87.41, 86.72, 88.19, 87.58]
        - [86.94, 87.26, 87.82, 87.49]
        - [78.15, 77.64, 78.92, 78.47]
        - [74.36, 74.18, 74.71, 74.53]
        - [98.79, 98.21, 99.10, 98.65]
        - [98.03, 98.07, 98.17, 98.13]
    table4:
      title: Four emotions, which are sad (LALV), angry (HALV), relaxed (LAHV) and happy (HAHV)
      settings: [target=quadrant]
      rows_are: classes
      names: [LALV, HALV, LAHV, HAHV]
      columns: {precision: [], recall: [], F1: []}
      metric: [precision, recall, f1]
      percent:
        - [98.26, 99.08, 98.67]
        - [98.97, 98.57, 98.77]
        - [98.47, 98.17, 98.32]
        - [97.96, 97.88, 97.92]
      average: [98.41, 98.43, 98.42]
    table5:
      title: Two datasets
      pooled: true
      rows:
        DEAP: []
        MAHNOB-HCI: [dataset=mahnob]
      columns:
        valence: [target=valence]
        arousal: [target=arousal]
      percent:
        - [98.79, 98.03]
        - [97.24, 96.85]
