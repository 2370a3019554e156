"""Campaigns: their settings, states, workers, dispatch and engine."""
