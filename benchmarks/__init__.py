"""Run one with `python -m benchmarks.NAME`. Each exits with 1 if a target is missed."""
