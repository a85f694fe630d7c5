"""The places, other than a call of a unit library, where unit text is found."""
