"""Which run fills which cell of a paper's table."""
