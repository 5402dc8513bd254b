import pytest

pytest.register_assert_rewrite("tests.service.histories")

from tests.service.staging import pen  # noqa: E402, F401 (a fixture)
from tests.service.world import world  # noqa: E402, F401 (a fixture)
