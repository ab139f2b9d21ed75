"""The way in for results that were made elsewhere, and the way out for data."""
