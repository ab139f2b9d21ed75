"""What the readers of users' own studies, manifest and BIDS, are made of."""
