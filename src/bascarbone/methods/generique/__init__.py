"""The documents of a method that declares its dossier, or whose package brings none of its own."""
