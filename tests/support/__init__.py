import pytest

pytest.register_assert_rewrite(
    "tests.support.audit", "tests.support.browsing", "tests.support.servers"
)
