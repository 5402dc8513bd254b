"""Tools for those who maintain the rule sets."""
