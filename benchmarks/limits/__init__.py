"""Every limit that the manual states, exceeded in a process with capped memory and time."""
