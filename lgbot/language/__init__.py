"""The command language: from typed text to a validated request."""
