"""The opt-in rules: matters of style, which change no meaning."""
