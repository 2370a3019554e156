"""Signing in, one's own account, and a campaign's team."""
