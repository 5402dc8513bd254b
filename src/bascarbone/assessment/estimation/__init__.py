"""A first estimate: a few answers become a real dossier, which is assessed like any other."""
