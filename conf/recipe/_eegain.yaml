# @package _global_
# What EEGain's two recipes share.
defaults:
  - override /dataset: deap
  - override /target: usual

preprocess:
  band: [0.3, 45]
  notch: 50
  resample: 128
window:
  seconds: 4
  overlap: 0
target:
  threshold: null
  ties: low

on_dataset: # the publishers of DEAP and AMIGOS have filtered them already
  deap: {preprocess: {band: null}, target: {threshold: 5, ties: high}}
  amigos: {preprocess: {band: null}, target: {threshold: 4.5}}
  mahnob: {target: {threshold: 4.5}}
  dreamer: {target: {threshold: 3}}

recipe:
  citation: >-
    Kukhilava et al. (2025). Evaluation in EEG emotion recognition: state-of-the-art review and
    unified framework. arXiv:2505.18175.
  doi: 10.48550/arXiv.2505.18175
  revision: 2
  datasets:
    deap: [valence, arousal]
    mahnob: [valence, arousal]
    amigos: [valence, arousal]
    dreamer: [valence, arousal]
    seed: [label]
    seed_iv: [label]
  for_layout:
    signal: [feature=raw]
  cases:
    any network:
      training:
        epochs: 200
        patience: null
        test_epoch: best
        monitor: accuracy
        batch_size: 32
        loss: cross_entropy
        optimizer: null # Adam
        scheduler: # the rate falls to 0 at epoch 100, and then rises again
          _target_: torch.optim.lr_scheduler.CosineAnnealingLR
          T_max: 100
        learning_rate_decay: 0
        learning_rate: 1e-3
        weight_decay: 0
        label_smoothing: 0.01
    EEGNet: {when: {model: eegnet}, training: {network: {dropout: 0.5}}}
  assumptions:
    feature: >-
      EEGain runs networks on the signal. Any other model takes its features from the same windows.
    model: >-
      A network is trained as in EEGain, but its layers are our implementation's or braindecode's,
      and may differ from EEGain's in detail.
    protocol.inner_unit: >-
      Windows of one trial are both trained and validated on, as in EEGain. That flatters the
      validation score, but no test subject is involved. Our random fifth is not EEGain's draw, and
      is balanced by subject as well as by class.
    preprocess: >-
      A clip of MAHNOB-HCI ends at its second marker, where EEGain drops the file's last 30 s.
      EEGain replaces AMIGOS's missing samples by zero. We refuse such trials, or leave them out
      with preprocess.leave_out=[non_finite].
    preprocess.resample: >-
      EEGain declares 1000 Hz for the files of SEED and SEED-IV, which are at 200 Hz. We use the
      true rate, so our windows there may not be theirs.
    target.threshold: >-
      A rating of 4.5 or less is low, and in DREAMER one of 3 or less. EEGain first cuts DEAP's
      ratings to whole numbers, so there a rating is high from 5 on.
    dataset.videos: Of AMIGOS we take the 16 short videos, as EEGain does.
