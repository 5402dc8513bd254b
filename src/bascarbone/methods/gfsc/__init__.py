"""Gestion Forestière à Stock Continu: keeping a mature forest's stock."""
