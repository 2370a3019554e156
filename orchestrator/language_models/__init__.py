"""Language models as workers, through any OpenAI-compatible server."""
