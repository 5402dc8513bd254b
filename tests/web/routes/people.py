"""Who the walk plays."""

INSIDERS = {"holder", "auditor", "authority"}
ACCOUNTS = INSIDERS | {"stranger", "elsewhere"}
EVERYONE = ACCOUNTS | {"visitor"}
STAFF, DECIDERS = {"authority", "elsewhere"}, {"holder", "authority"}
ONE = "/projets/{reference}"
