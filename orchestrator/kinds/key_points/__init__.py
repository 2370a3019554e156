"""`key-points`: workers write points, weak ones are filtered out, and all responses are counted."""
