def span(start, end):
    first = 24 - start.hour
    second = end.hour
    return first + second
