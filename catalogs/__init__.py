"""The vendors' data: its schema and checks, name matching, order codes and equivalence."""
