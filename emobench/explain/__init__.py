"""Which channels and bands a method relies on, and how stable its selection is."""
