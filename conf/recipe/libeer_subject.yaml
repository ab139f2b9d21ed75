# @package _global_
# LibEER within subjects: smoothed differential entropy; each subject's trials 60/20/20.
defaults: [_libeer, _self_]

protocol:
  unit: trial
  scope: per_session

on_dataset: # of 24 trials, 4 test and 4 validate
  seed_iv: {protocol: {test_size: 0.17, validation_size: 0.2}}

recipe:
  datasets: {seed: [label], seed_iv: [label], deap: [valence, arousal], mahnob: [valence, arousal]}
  cases: # as in the commands that LibEER records beside each of its figures
    eegnet seed:
      when: {model: eegnet, dataset: seed}
      training: {batch_size: 256, epochs: 100, learning_rate: 0.001}
    eegnet seed_iv:
      when: {model: eegnet, dataset: seed_iv}
      training: {batch_size: 512, epochs: 150, learning_rate: 0.001}
    eegnet deap:
      when: {model: eegnet, dataset: deap}
      training: {batch_size: 256, epochs: 300, learning_rate: 0.02}
    eegnet mahnob valence:
      when: {model: eegnet, dataset: mahnob, target: valence}
      training: {batch_size: 128, epochs: 300, learning_rate: 0.04}
    eegnet mahnob arousal:
      when: {model: eegnet, dataset: mahnob, target: arousal}
      training: {batch_size: 256, epochs: 300, learning_rate: 0.04}
    tsception seed:
      when: {model: tsception, dataset: seed}
      training: {batch_size: 16, epochs: 200, learning_rate: 0.001}
    tsception seed_iv:
      when: {model: tsception, dataset: seed_iv}
      training: {batch_size: 16, epochs: 300, learning_rate: 0.001}
    tsception deap:
      when: {model: tsception, dataset: deap}
      training: {batch_size: 64, epochs: 300, learning_rate: 0.001}
    tsception mahnob:
      when: {model: tsception, dataset: mahnob}
      training: {batch_size: 32, epochs: 300, learning_rate: 0.002}
    dgcnn seed:
      when: {model: dgcnn, dataset: seed}
      training: {batch_size: 32, epochs: 80, learning_rate: 0.0015}
    dgcnn seed_iv:
      when: {model: dgcnn, dataset: seed_iv}
      training: {batch_size: 32, epochs: 150, learning_rate: 0.001}
    dgcnn deap:
      when: {model: dgcnn, dataset: deap}
      training: {batch_size: 512, epochs: 150, learning_rate: 0.01}
    dgcnn mahnob valence:
      when: {model: dgcnn, dataset: mahnob, target: valence}
      training: {batch_size: 256, epochs: 150, learning_rate: 0.01}
    dgcnn mahnob arousal:
      when: {model: dgcnn, dataset: mahnob, target: arousal}
      training: {batch_size: 512, epochs: 150, learning_rate: 0.01}
    4 s every second:
      when: {model: eegnet, dataset: deap, target: arousal}
      use: [window.seconds=4, window.overlap=0.75]
  assumptions:
    model.batch_size: >-
      LibEER records no command for TSception on DEAP, so we take its cross-subject settings. For
      EEGNet on DEAP's arousal its command has batches of 256 and the name of its log 512; we take
      256.
    protocol.scope: >-
      Each session is split on its own, as in LibEER: 15 trials of SEED into 9, 3 and 3. A test
      clip is then never trained on in another session.
  claims:
    accuracy:
      title: Subject-dependent accuracy
      source: LibEER (Liu et al. 2025)
      rows:
        SVM: [model=svm]
        EEGNet: [model=eegnet]
        TSception: [model=tsception]
        DGCNN: [model=dgcnn]
      columns:
        SEED: [dataset=seed, target.name=label]
        DEAP valence: [dataset=deap, target.name=valence]
        DEAP arousal: [dataset=deap, target.name=arousal]
      percent:
        - [75.08, 54.17, 63.49]
        - [58.81, 51.50, 61.30]
        - [64.01, 51.52, 57.49]
        - [82.55, 56.07, 62.68]
