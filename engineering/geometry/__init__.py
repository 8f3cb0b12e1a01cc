"""Plan, profile and network geometry. It measures, and knows no standard."""
