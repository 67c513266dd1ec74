"""Finding, opening and parsing certificate files. There is no mathematics here."""
