"""Selection algorithms: pure functions of a problem, its history and the budget left."""
