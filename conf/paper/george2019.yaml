# @package _global_
# Band statistics chosen from box plots, and an SVM; leak-free.
defaults:
  - override /dataset: deap
  - override /target: stimulus_quadrant
  - override /feature: band_stats
  - override /selector: box_plot
  - override /model: svm
  - override /protocol: kfold
  - override /search: grid

target:
  classes: [LALV, HAHV]
  or_label: true
preprocess:
  channels: [Fp1, F3, F7, FC5, FC1, Fp2, Fz, F4, F8, FC6, FC2]
window:
  seconds: null
search:
  metric: accuracy # the only score that the paper defines

on_dataset:
  eegmat: # its cap has seven of the eleven, and its two recordings differ in length
    preprocess: {channels: [Fp1, F3, F7, Fp2, Fz, F4, F8], crop: [0, 60]}
  faced:
    paper:
      assumptions:
        preprocess.channels: >-
          FACED lacks DEAP's AF3 and AF4, but has all eleven of the paper's electrodes.

paper:
  citation: >-
    George, Shaikat, Ferdawoos, Parvez and Uddin (2019). Recognition of emotional states using
    EEG signals based on time-frequency analysis and SVM classifier. International Journal of
    Electrical and Computer Engineering 9(2), 1012-1020.
  doi: 10.11591/ijece.v9i2.pp1012-1020
  assumptions:
    feature.domain: The statistics describe each band's magnitude spectrum, not its time signal.
    feature.order: The Butterworth filters are of order 4.
    feature.statistics: >-
      Wave entropy is Shannon's form, -Σ x² ln x². Power bandwidth is the half-power width around
      the spectral peak.
    preprocess.baseline: >-
      The 3 s baseline is left out, as Section 2.2 says, although the arrays of Section 2.3 still
      hold it.
    preprocess.average_by_class: >-
      As published, one sample is one subject and quadrant, and the signals are averaged before
      their spectrum is taken.
    target.classes: Table 5 does not name its classes. We take HAHV against LALV.
    scaler: >-
      The paper scales the band values before it takes their statistics, and does not say how. We
      standardise each statistic afterwards, with the mean and spread of the training rows.
    selector.k: >-
      Choosing by eye becomes keeping the three statistics whose interquartile boxes overlap least.
    model.space: The grid has four kernels, and C from 0.01 to 100.
    protocol.scope: One model serves all subjects.
    metrics: >-
      The paper does not say what follows ± in Table 6. We read it as the standard deviation over
      the ten folds.
  claims:
    table5:
      title: All nine statistics, before and after averaging
      settings: [selector=none]
      rows:
        HAHV/LALV: []
      columns:
        before averaging: [preprocess.average_by_class=false]
        after averaging: []
      percent:
        - [2.03, 32.14]
    table6:
      title: Four sets of statistics
      settings: [selector=none]
      rows:
        HAHV/LALV: []
        HALV/LAHV: ["target.classes=[LAHV,HALV]"]
      columns:
        A: [feature.statistics=A]
        B: [feature.statistics=B]
        C: [feature.statistics=C]
        D: [feature.statistics=D]
      percent:
        - [25.34, 92.36, 11.23, 44.31]
        - [21.21, 89.11, 15.69, 49.23]
      spread_over: folds
      sd:
        - [5.20, 6.30, 5.20, 7.50]
        - [3.20, 8.30, 3.50, 8.30]
