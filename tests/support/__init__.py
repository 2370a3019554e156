import pytest

pytest.register_assert_rewrite(
    "tests.support.books", "tests.support.browsing", "tests.support.servers"
)
