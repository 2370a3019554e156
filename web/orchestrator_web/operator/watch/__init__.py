"""Watching and steering a campaign, and reading its result."""
