"""For those who work on Kerbline. None of this is installed."""
