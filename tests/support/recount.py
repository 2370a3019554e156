"""Counts a campaign again from its exported files, as a doubting reader would.

It imports nothing from the product, and follows only what the manual says of the files.
"""

import csv
import io
import json
from collections import Counter
from itertools import combinations


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


def listed(cell):
    return json.loads(cell or "[]")


def used(answers):
    """The rows of answers.csv that a result rests on."""
    return [row for row in answers if "1" not in (row["excluded"], row["attention_check"])]


class Ballots:
    """What each person first said of each item: agree, disagree, pass, or "" for no tick."""

    def __init__(self, answers, cast=()):
        """`cast` has the votes and the segments of each person who voted elsewhere."""
        self.votes = {number: votes for number, (votes, _) in enumerate(cast)}
        self.segments = {number: segments for number, (_, segments) in enumerate(cast)}
        for row in sorted(used(answers), key=lambda row: int(row["round"])):
            if row["careless"] == "1":
                continue
            said = dict.fromkeys(listed(row["shown"]), "")
            said |= dict.fromkeys(listed(row["ticked"]), "agree")
            said |= dict.fromkeys(listed(row["against"]), "disagree")
            self.votes[row["worker"]] = said | self.votes.get(row["worker"], {})
            self.segments[row["worker"]] = json.loads(row["segments"] or "{}")

    @property
    def people(self):
        return len(self.votes)

    def reached(self, items):
        return {who for who, said in self.votes.items() if "agree" in map(said.get, items)}

    def most_reached(self, allowed, k, pinned):
        line_ups = (each for each in combinations(allowed, k) if pinned <= set(each))
        return max(len(self.reached(each)) for each in line_ups)

    def head_count(self, items):
        seen = Counter(len(said.keys() & set(items)) for said in self.votes.values())
        saw = {"saw_all": seen[len(items)], "saw_none": seen[0]}
        return {"people": self.people, "reached": len(self.reached(items))} | saw

    def tally(self, item):
        said = Counter(votes[item] for votes in self.votes.values() if item in votes)
        return {"seen": said.total()} | {vote: said[vote] for vote in ("agree", "disagree", "pass")}

    def by_segment(self, name, items):
        """For each value, its people and how many of them agree with one of the items."""
        values = {who: said[name] for who, said in self.segments.items() if said.get(name)}
        reached = Counter(values.get(who) for who in self.reached(items))
        return {value: (size, reached[value]) for value, size in Counter(values.values()).items()}


class Sorting:
    """The rows of responses.csv: `under` has the responses of each point, by the point's id."""

    def __init__(self, responses):
        self.status = {row["id"]: row["status"] for row in responses}
        self.base = len(self.having("placed") | self.having("unplaced"))
        headings = [heading for heading in responses[0] if ": " in heading]
        self.names = dict(heading.split(": ", 1) for heading in headings)
        self.under = {
            point: {row["id"] for row in responses if row[heading] == "1"}
            for point, heading in zip(self.names, headings, strict=True)
        }

    def having(self, status):
        return {response for response, has in self.status.items() if has == status}

    def covered(self, points):
        return set().union(*(self.under[point] for point in points))
