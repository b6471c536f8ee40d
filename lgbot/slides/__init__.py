"""What the life methods of carriages, heavy rollers, bushings and cross rollers share."""
