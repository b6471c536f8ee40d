"""Which parts can take another's place, and what differs."""
