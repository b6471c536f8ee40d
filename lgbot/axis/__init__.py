"""A complete axis: the guide feeds the screw its friction, and the screw feeds the motor."""
