# Signals in units of 100 µV, as the published weights of CBraMod and LaBraM expect. It learns nothing.
_target_: emobench.evaluation.scaling.FixedUnit
microvolts: 100 # what becomes 1
