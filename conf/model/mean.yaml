# Always the mean training rating, for target.task=regression: the score to beat.
_target_: emobench.models.majority.Mean
