"""Renderers: each draws any view, and knows no command."""
