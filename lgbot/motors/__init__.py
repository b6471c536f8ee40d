"""The motor of a ball screw drive: its sizing, answer and reply, for `motor` and `axis`."""
