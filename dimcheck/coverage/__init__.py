"""`dimcheck coverage`: how much of a project was understood, and what to declare next."""
