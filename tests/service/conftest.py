from tests.service.world import world  # noqa: F401 (a fixture)
