"""One `Row` class for each kind of CSV file. Every module here is found without a list."""
