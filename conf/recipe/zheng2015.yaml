# @package _global_
# The usual SEED evaluation: de_LDS; in each session, clips 1 to 9 train and 10 to 15 test.
defaults:
  - override /dataset: seed
  - override /target: usual
  - override /feature: provided
  - override /protocol: fixed_split

feature:
  kind: de
  smoothing: LDS
window:
  seconds: 1
  overlap: 0
protocol:
  test_trials: [10, 11, 12, 13, 14, 15]
  scope: per_session

recipe:
  citation: >-
    Zheng and Lu (2015). Investigating critical frequency bands and channels for EEG-based emotion
    recognition with deep neural networks. IEEE Transactions on Autonomous Mental Development
    7(3), 162-175.
  datasets: {seed: [label]}
  assumptions:
    dataset.sessions: All three sessions count. A paper may average over fewer.
    protocol.validate_on: >-
      The recipe does not say what a model is chosen on. We never use the test clips for that, so a
      network that stops early sets aside one of the nine training clips of each class. With
      model.patience=null model.test_epoch=last it trains on all nine.
  claims:
    song2020:
      title: DGCNN, as its authors published it
      source: Song et al. (2020)
      rows:
        DGCNN: [model=dgcnn]
      columns:
        SEED: [dataset=seed, target.name=label]
      percent:
        - [90.40]
    libeer:
      title: DGCNN, as LibEER ran it again, with the epoch chosen on the test clips
      source: LibEER (Liu et al. 2025)
      leaks: [tuned_on_test]
      settings: ["dataset.sessions=[1,2]", protocol.validate_on=test, scaler=none]
      rows:
        DGCNN: [model=dgcnn]
      columns:
        SEED: [dataset=seed, target.name=label]
      percent:
        - [89.48]
