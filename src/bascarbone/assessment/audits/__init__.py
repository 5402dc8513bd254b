"""Which audits stand, and what the Authority has decided on them."""
