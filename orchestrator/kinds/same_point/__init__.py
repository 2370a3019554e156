"""`same-point`: readers match items. The selection says the most of the list's themes."""
