# bank_ridge, with its scores spread between the test subject's similar unlabelled windows.
defaults: [bank_ridge, _self_]
_target_: emobench.models.filter_bank.BankSpreading
n_neighbours: 10
spreading: 0.8 # the share of a window's score that comes from its neighbours
