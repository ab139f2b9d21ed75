# @package _global_
# LibEER across subjects: smoothed differential entropy; subjects 60/20/20, once.
defaults: [_libeer, _self_]

protocol:
  unit: subject
  scope: pooled

on_dataset:
  seed: {dataset: {sessions: [1]}}
  mahnob: {protocol: {validation_size: 0.23}} # of 27 subjects, 5 test and 5 validate

recipe:
  datasets: {seed: [label], deap: [valence, arousal], mahnob: [valence, arousal]}
  cases: # as in the commands that LibEER records beside each of its figures
    eegnet seed:
      when: {model: eegnet, dataset: seed}
      training: {batch_size: 256, epochs: 100, learning_rate: 0.001}
    eegnet deap valence:
      when: {model: eegnet, dataset: deap, target: valence}
      training: {batch_size: 128, epochs: 300, learning_rate: 0.02}
    eegnet deap arousal:
      when: {model: eegnet, dataset: deap, target: arousal}
      training: {batch_size: 512, epochs: 300, learning_rate: 0.02}
    eegnet mahnob valence:
      when: {model: eegnet, dataset: mahnob, target: valence}
      training: {batch_size: 256, epochs: 300, learning_rate: 0.04}
    eegnet mahnob arousal:
      when: {model: eegnet, dataset: mahnob, target: arousal}
      training: {batch_size: 512, epochs: 300, learning_rate: 0.02}
    tsception seed:
      when: {model: tsception, dataset: seed}
      training: {batch_size: 32, epochs: 200, learning_rate: 0.001}
    tsception deap:
      when: {model: tsception, dataset: deap}
      training: {batch_size: 64, epochs: 300, learning_rate: 0.001}
    tsception mahnob:
      when: {model: tsception, dataset: mahnob}
      training: {batch_size: 32, epochs: 300, learning_rate: 0.001}
    dgcnn seed:
      when: {model: dgcnn, dataset: seed}
      training: {batch_size: 16, epochs: 150, learning_rate: 0.001}
    dgcnn deap:
      when: {model: dgcnn, dataset: deap}
      training: {batch_size: 512, epochs: 150, learning_rate: 0.01}
    dgcnn mahnob valence:
      when: {model: dgcnn, dataset: mahnob, target: valence}
      training: {batch_size: 512, epochs: 150, learning_rate: 0.01}
    dgcnn mahnob arousal:
      when: {model: dgcnn, dataset: mahnob, target: arousal}
      training: {batch_size: 128, epochs: 150, learning_rate: 0.005}
  assumptions:
    model.batch_size: >-
      We found no cross-subject command for EEGNet on SEED or for DGCNN on DEAP, and take their
      subject-dependent settings. TSception's commands for DEAP's arousal and MAHNOB-HCI's valence
      name another dataset or split, so we take those of the other target.
    protocol.unit: We balance the parts by each subject's commonest class, which LibEER does not.
  claims:
    accuracy:
      title: Cross-subject accuracy
      source: LibEER (Liu et al. 2025)
      rows:
        SVM: [model=svm]
        EEGNet: [model=eegnet]
        TSception: [model=tsception]
        DGCNN: [model=dgcnn]
        MS-MDA, which adapts to the test subjects: [model=ms_mda] # emobench ships no such model
      columns:
        SEED: [dataset=seed, target.name=label]
        DEAP valence: [dataset=deap, target.name=valence]
        DEAP arousal: [dataset=deap, target.name=arousal]
      percent:
        - [37.07, 49.58, 51.48]
        - [38.19, 52.36, 48.94]
        - [45.60, 54.44, 45.90]
        - [60.87, 49.91, 49.91]
        - [64.00, 54.82, 26.48]
