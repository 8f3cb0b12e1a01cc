"""Applications, their revisions, and the assessments and reports made from them."""
