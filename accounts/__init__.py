"""Users, councils and the roles between them."""
