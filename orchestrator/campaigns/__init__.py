"""What a campaign is: its settings, its table of states, and its count of answers and leases."""
