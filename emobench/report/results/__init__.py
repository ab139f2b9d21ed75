"""The one table of results that tables, figures and comparisons are views of."""
