"""What `care` and `rail` are made of: the part that is asked about, and one module a topic."""
