"""Recordings and epochs in the binary formats that MNE reads."""
