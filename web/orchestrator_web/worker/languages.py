"""The languages of the workers' pages: one for each catalog, under its own name."""

LANGUAGES: dict[str, str] = {"en": "English", "es": "Español", "ar": "العربية"}
