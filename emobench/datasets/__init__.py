"""A folder of files to trials."""
