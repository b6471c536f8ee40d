"""From typed text to the parts that it names."""
