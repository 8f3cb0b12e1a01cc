"""Work that is done outside a request: its rows, its life, and the page that watches it."""
