# Two LSTM layers with attention, on the raw signal (oka2024).
defaults: [_network, _self_]
network:
  _target_: emobench.models.networks.attention_lstm.AttentionLSTM
  first_units: ${quick_or_full:8,128}
  second_units: ${quick_or_full:16,64}
  dense_units: 16
  dropout: 0.2
  attention: true
  samples_per_step: ${quick_or_full:8,1}
  crop_share: ${quick_or_full:0.25,1.0} # train on a random stretch of each window
  scramble_phases: ${quick_or_full:true,false} # train on new waveforms with the same spectra
  gain_jitter: ${quick_or_full:0.4,0.0} # spread of a random log gain on each channel, in training
epochs: ${by_budget:70,30,150}
patience: ${quick_or_full:35,null}
batch_size: ${quick_or_full:48,32}
learning_rate: ${by_budget:1.5e-2,5e-4,1e-4} # medium: a fifth of the epochs, at five times the rate
learning_rate_decay: ${quick_or_full:5e-3,0.0}
weight_decay: ${quick_or_full:1e-2,0.0}
space:
  batch_size:
    low: ${quick_or_full:40,1}
    high: ${quick_or_full:60,128}
  network:
    first_units:
      low: ${quick_or_full:7,1}
      high: ${quick_or_full:12,200}
    second_units: &units
      low: ${quick_or_full:12,1}
      high: ${quick_or_full:24,200}
    dense_units: *units
    dropout:
      low: 0.1
      high: ${quick_or_full:0.3,0.9}
