"""Text, and Python values, to the model."""
