"""Selection with any oracle: `select`, its async twin, and an ask/tell object."""
