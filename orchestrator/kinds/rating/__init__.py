"""`rating`: one number for a whole set. The selection is the set that would get the highest."""
