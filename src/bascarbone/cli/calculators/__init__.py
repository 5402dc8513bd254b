"""The tree, stand and wood-products commands."""
