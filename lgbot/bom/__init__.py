"""A customer's parts list: read it, recognise each row, and write it back with our parts."""
