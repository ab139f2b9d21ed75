"""Tables of samples, as headsets and people write them, to a recording."""
