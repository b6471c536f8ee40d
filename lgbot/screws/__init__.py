"""Ball screws and their motors: what `screw`, `motor` and `axis` share."""
