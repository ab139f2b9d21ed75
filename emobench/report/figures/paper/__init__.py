"""The figures of a paper. They are a column wide, and nothing in them rests on colour alone."""
