"""What every kind of question shares, as pure functions, and the algorithms for any oracle."""
