"""Who the walk plays."""

INSIDERS = {"holder", "auditor", "authority"}
ACCOUNTS = INSIDERS | {"stranger", "elsewhere"}
EVERYONE = ACCOUNTS | {"visitor"}
STAFF, DECIDERS = {"authority", "elsewhere"}, {"holder", "authority"}
ONE = "/projets/{reference}"
# Three more people, who have another's rights on the project: the staff of the organisation that holds it,
# someone who has left that staff, and the owner of another member of its collective.
ALIKE = {"colleague": "holder", "former_colleague": "stranger", "fellow_member": "stranger"}
IN_COLLECTIVE = DECIDERS | {"fellow_member"}
