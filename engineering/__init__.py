"""The assessment engine: a proposal and a rulebook go in, findings come out. Nothing here knows of Django."""

__version__ = "0.1.0"
