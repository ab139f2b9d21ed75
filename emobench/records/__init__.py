"""The typed records that are stored or passed between packages."""
