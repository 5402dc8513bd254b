from tests.service.staging import pen  # noqa: F401 (a fixture)
from tests.service.world import world  # noqa: F401 (a fixture)
