"""One module for each page that has generated sections. See `docs.generate`."""
