# @package _global_
# EEGain: 4 s windows of the signal at 128 Hz; leave one subject out.
defaults:
  - _eegain
  - _self_
  - override /protocol: loso

protocol: # a fifth of the training subjects' pooled windows validate
  validation_size: 0.2
  inner_unit: window
  refit: false

recipe:
  claims:
    accuracy:
      title: Leave-one-subject-out accuracy
      source: EEGain (Kukhilava et al. 2025)
      rows:
        EEGNet: [model=eegnet]
        TSception: [model=tsception]
        ShallowConvNet: [model=shallow_convnet]
        DeepConvNet: [model=deep_convnet]
        Trivial baseline: [model=majority]
      columns:
        SEED: [dataset=seed, target.name=label]
        DEAP valence: [dataset=deap, target.name=valence]
        DEAP arousal: [dataset=deap, target.name=arousal]
      percent:
        - [46, 53, 53]
        - [48, 51, 54]
        - [49, 53, 56]
        - [55, 51, 57]
        - [34, 57, 59]
