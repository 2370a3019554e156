"""Downloads, archives, rounds answered on a sheet, and votes already cast."""
