"""Order codes in words: what each field means, and what stands in the way of an order."""
