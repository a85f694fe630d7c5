"""What the four stages hand to each other: claims, values, relations and breaches."""
