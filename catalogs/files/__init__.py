"""From files as people save them to validated rows, and the problems found."""
