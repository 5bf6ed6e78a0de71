"""Finding, starting and calling Java."""
