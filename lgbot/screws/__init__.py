"""A ball screw drive: its request, and the sizing, answer and reply of its screw."""
