"""Pages. They read through `visible_to` and write through the services."""
