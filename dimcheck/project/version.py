"""The installed version."""


def version() -> str:
    # Slow to load, and seldom needed.
    from importlib import metadata

    try:
        return metadata.version("dimcheck-si")
    except metadata.PackageNotFoundError:
        return "unknown"
