"""What one person is shown."""

import random
import subprocess
import sys

from orchestrator.selection.task_fitting import deal


def test_a_newcomer_gets_the_task_as_planned():
    assert deal([4, 2, 9], range(20), {}, random.Random(0)) == [4, 2, 9]


def test_items_seen_before_give_way_to_the_first_unseen_spares():
    seen = {4: True, 7: False}
    assert deal([4, 2, 9], [7, 2, 5, 6], seen, random.Random(0)) == [2, 9, 5]


def test_the_last_new_items_make_a_shorter_task():
    seen = dict.fromkeys(range(9), False)
    assert deal([1, 2, 3], range(10), seen, random.Random(0)) == [9]
    assert deal([1, 2, 3], range(9), seen, random.Random(0)) == [1, 2, 3]


def test_one_item_now_and_then_comes_again_but_never_one_that_left_the_spares():
    rng, seen = random.Random(0), {item: item < 3 for item in range(12)}
    hands = [deal([20, 21, 22, 23], range(1, 30), seen, rng) for _ in range(1000)]
    repeats = [[item for item in hand if item in seen] for hand in hands]
    assert {len(set(hand)) for hand in hands} == {4}
    assert {len(again) for again in repeats} == {0, 1}
    assert 250 < sum(map(len, repeats)) < 350
    assert {item for again in repeats for item in again} == set(range(1, 12))


def test_dealing_loads_no_scipy():
    code = "import sys, orchestrator.selection.task_fitting; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
