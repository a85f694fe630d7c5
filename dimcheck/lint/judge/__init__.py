"""Stage four. The one place that weighs each clash, and words one finding for each cause."""
