"""Downloading the chosen subjects of a BIDS dataset from NEMAR."""
