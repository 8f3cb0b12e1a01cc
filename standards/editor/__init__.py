"""The pages on which an administrator changes a standard."""
