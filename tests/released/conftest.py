from tests.released.kit import released_service  # noqa: F401 (a fixture)
