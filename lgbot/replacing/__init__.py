"""What is said about putting one part in place of another."""
