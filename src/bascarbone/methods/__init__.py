"""All the Python of each method, in a folder that a rule set names by its `modele`."""
