from tests.store.world import world  # noqa: F401 (a fixture)
