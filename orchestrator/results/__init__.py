"""What comes out of a campaign: estimates, exports and pay."""
