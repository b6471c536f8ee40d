"""Mechanics of linear guides, ball screws and motors: numbers in, numbers and working out.

A formula takes a `Working` to record its steps in. Without one, it gives the value alone.
"""
