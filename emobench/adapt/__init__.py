"""Fitting a method to a new person, and saying what of them it may see."""
