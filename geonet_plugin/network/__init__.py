"""Points, observations, units and the instrument model, and how they are read from tables."""
