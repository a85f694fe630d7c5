"""Which findings are shown: suppression comments, the baseline, and one finding for each cause."""
