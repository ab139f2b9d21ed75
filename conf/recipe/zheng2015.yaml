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
  revision: 2
  cases:
    DGCNN: # as LibEER trains it on this split
      when: {model: dgcnn}
      use: [scaler=none]
      training:
        epochs: 80
        patience: null
        test_epoch: best
        monitor: accuracy
        batch_size: 16
        optimizer: {_target_: torch.optim.AdamW, eps: 1e-4}
        learning_rate: 0.0015
        weight_decay: 1e-4
  assumptions:
    model: >-
      DGCNN is trained as in LibEER, whose command for this split is on record; its authors may have
      trained it otherwise. The layers are our implementation's, without LibEER's penalty on the
      size of the weights. Any other model keeps its own settings.
    dataset.sessions: All three sessions count. A paper may average over fewer.
    protocol.validate_on: >-
      The recipe does not say what a model is chosen on. We do not use the test clips for that, so a
      network that chooses its epoch sets aside one of the nine training clips of each class. With
      model.patience=null model.test_epoch=last it trains on all nine. LibEER chooses the epoch on
      the test clips, which is protocol.validate_on=test and a leak.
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
      settings: ["dataset.sessions=[1,2]", protocol.validate_on=test]
      rows:
        DGCNN: [model=dgcnn]
      columns:
        SEED: [dataset=seed, target.name=label]
      percent:
        - [89.48]
