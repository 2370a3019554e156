"""From a file of items to a campaign that is ready to start."""
