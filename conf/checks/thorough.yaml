# The standard checks, and a cheap classifier on what is not brain activity. An audit uses these.
defaults:
  - standard

artefacts: {_target_: emobench.checks.artefacts.Artefacts} # eyes, muscle, hum, offsets, gain and flat samples
