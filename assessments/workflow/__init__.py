"""From lodgement to decision. Every step goes through `states.step`."""
