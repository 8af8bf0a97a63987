"""Generated example data, with the inputs that make each panel ready to run."""
