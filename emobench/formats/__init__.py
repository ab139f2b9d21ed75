"""One file to signals. Nothing here knows of subjects, trials or labels."""
