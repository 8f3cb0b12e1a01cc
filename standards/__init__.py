"""Editions of the standards in the database, and the editions that ship with Kerbline."""
