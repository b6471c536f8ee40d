"""Mechanics of linear guides, ball screws and motors: numbers in, numbers and working out."""
