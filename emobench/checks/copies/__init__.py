"""Finding the same signal in two places."""
