"""A module for each life method, named as in `Part.life_calculation`, declares `COMMAND`."""
