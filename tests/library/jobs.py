"""Functions for other processes to run. They import nothing, so that those start quickly."""

import os


def spread(items):
    return float(len({item % 5 for item in items}) + len({item // 6 for item in items}))


def fails_on(bad, items):
    if items == bad:
        raise RuntimeError("the instrument is down")
    return spread(items)


def never_the_same(_):
    return float(int.from_bytes(os.urandom(6)))


def dies(_):
    os._exit(1)
