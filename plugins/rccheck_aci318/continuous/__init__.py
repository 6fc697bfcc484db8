"""What the code asks of a continuous beam as a whole."""
