"""The applicant's forms."""
