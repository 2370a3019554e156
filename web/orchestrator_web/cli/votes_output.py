"""What `fewbest votes` prints: the brief in words, or as JSON."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, dataclass
from functools import cached_property
from typing import Any

from orchestrator.phrases import by_count, excerpt, listed, percent, plural
from orchestrator.selection.estimates import Brief, Estimates, Interval, LineUps, VoteCounts
from orchestrator.selection.problem import ObjectiveName, Vote
from orchestrator.votes.cast_votes import CastVotes
from orchestrator.votes.choice import Choice

_NOBODY = Interval(0, 0, 0)
_MOST_LISTED = 3  # statements under one heading


@dataclass(frozen=True, eq=False)
class VotesResult:
    ballots: CastVotes
    choice: Choice
    selected: Sequence[int]
    estimates: Estimates

    def described(self) -> dict[str, Any]:
        brief, reach = self._brief, self.estimates.value or _NOBODY
        return {
            "selected": self._ids(self.selected),
            "reach": reach.value,
            "interval": asdict(reach),
            "proven": bool(brief.proven),
            "people": len(self.ballots.votes),
            "cost": self._cost,
            "reached": brief.counted and brief.counted.reached,
            "counted": brief.proven is not None,
            "weighted": brief.weighted,
            "notes": self.ballots.notes,
            "items": [
                {"id": item.id} | own.by_name()
                for item, own in zip(self.ballots.items, self._tallies, strict=True)
            ],
            "groups": [
                {"share": group.share, "people": group.people, "items": self._ids(group.items)}
                for group in brief.groups
            ],
            "common_ground": self._ids(brief.common_ground),
            "splits": self._ids(brief.splits),
            "contested": [
                {"id": self._id(each.item), "opposite": self._id(each.opposite)}
                for each in brief.opposition
            ],
            "compared": [
                {"name": named.name, "items": named.items, "reach": option.reach.value}
                for named, option in zip(self.choice.compared, brief.compared, strict=True)
            ],
            "segments": [
                {"name": s.name, "value": s.value, "people": s.people, "reach": s.reach.value}
                for s in brief.segments
            ],
            "best": [
                {"items": self._ids(each.items), "reach": each.reach, "frequency": each.frequency}
                for each in (brief.line_ups.best if brief.line_ups else ())
            ],
        }

    def in_words(self) -> Iterator[str]:
        parts = [self._headline(), *map(self._pick, range(len(self.selected))), self._others()]
        parts += [self._segments(), self._opinions(), self._best(self._brief.line_ups)]
        for number, lines in enumerate(filter(None, map(list, parts))):
            yield from [""] * bool(number) + lines

    def _headline(self) -> Iterator[str]:
        brief, voters = self._brief, plural(len(self.ballots.votes), "voter")
        these = by_count(
            len(self.selected), "This one speaks", f"These {len(self.selected):,} speak"
        )
        reach, counted = _share(self.estimates.value), brief.counted
        assert counted
        if brief.proven is None:
            yield f"{counted.reached:,} of {voters} agreed with at least one pick."
            unseen = f", and {counted.saw_none:,} saw no pick" * bool(counted.saw_none)
            yield (
                f"Not everybody saw every item{unseen}. Had all the voters seen them all, an"
                f" estimated {reach}{' by weight' * brief.weighted} would have agreed with one."
            )
            yield "Shares with a range are estimates, with 90% intervals."
        else:
            yield f"{these} for {reach} of {voters}{', by weight' * brief.weighted}."
            yield self._proof()
            yield f"{counted.reached:,} of them said yes to at least one."
        if self.estimates.saturated:
            yield "Fewer items would reach about as many, so judge each by how many agree with it."
        if (limit := self.choice.cost_limit) is not None:
            yield f"They cost {self._cost or 0:,.15g}, of the {limit:,.15g} allowed."

    def _proof(self) -> str:
        if not self._brief.proven:
            return "It is the best that a limited search found, and is not proven to be the best."
        if self.choice.objective is ObjectiveName.PROPORTIONAL:
            return "No allowed selection does better by the proportional rule: that is proven."
        which = "selection with these pins" if self.choice.pinned else "allowed selection"
        return f"That is proven to be the most that any {which} reaches."

    def _pick(self, place: int) -> Iterator[str]:
        each = self.estimates.items[place]
        item = self.ballots.items[each.item]
        pinned = " (pinned)" * (item.id in self.choice.pinned)
        yield f"{place + 1}. {self._named(each.item, 300)}{pinned}"
        adds = (
            ""
            if self.estimates.saturated
            else f", and is the only one for {_share(each.contribution)}"
        )
        cost = "" if item.cost is None else f"; costs {item.cost:,.15g}"
        yield f"   {self._counts(each.item)} Speaks for {_share(each.speaks_for)}{adds}{cost}."
        for contested in self._brief.opposition:
            if contested.item == each.item:
                yield "   This is contested."
                if (other := contested.opposite) is not None:
                    yield f"   Those who disagree tend to agree with: {self._named(other, 300)}"
                    yield f"   {self._counts(other)}"

    def _others(self) -> Iterator[str]:
        brief, voted = self._brief, self._brief.plain_voting
        for named, option in zip(self.choice.compared, brief.compared, strict=True):
            yield f"{named.name} reaches {_share(option.reach)}: {self._names(option.items)}."
        if free := brief.unpinned:
            yield f"With no pins, {self._names(free.items)} would reach {_share(free.reach)}."
        if set(voted.items) == set(self.selected):
            yield "Plain voting would have chosen the same."
        else:
            yield f"Plain voting would reach {_share(voted.reach)}: {self._names(voted.items)}."
        for option in () if brief.line_ups else brief.next_best[:1]:
            yield f"The next best reaches {_share(option.reach)}: {self._names(option.items)}."
        sizes = [
            f"{len(option.items)}: {percent(_short_of_all(option.reach.value))}"
            for option in brief.curve
        ]
        measure = "Estimated reach" if brief.proven is None else "Reach"
        yield f"{measure} by number of items: {', '.join(sizes)}."
        for support in () if self.estimates.saturated else brief.left_out[:1]:
            share, wish = _share(support.share), self._named(support.item, 80)
            yield f"The largest group that gets nothing is {share}, who chose {wish}"

    def _segments(self) -> Iterator[str]:
        for name in dict.fromkeys(each.name for each in self._brief.segments):
            yield f"Reach by {name}:"
            for each in (each for each in self._brief.segments if each.name == name):
                count = f"{each.count or 0:,} of {plural(each.people, 'voter')}"
                yield f"   {each.value}: {_share(each.reach)}; {count} said yes to a pick"

    def _opinions(self) -> Iterator[str]:
        brief = self._brief
        if not brief.groups and any(each.disagree for each in self._tallies):
            yield "The votes show no opinion groups."
        for number, group in enumerate(brief.groups):
            yield f"Group {_letter(number)}, {plural(group.people, 'voter')}, is set apart by:"
            yield from self._by_group(group.items)
        for heading, positions in (
            ("Common ground:", brief.common_ground),
            ("Splits:", brief.splits),
        ):
            if positions:
                yield from (heading, *self._by_group(positions))

    def _by_group(self, positions: Sequence[int]) -> Iterator[str]:
        for position in positions[:_MOST_LISTED]:
            yield f"   {self._named(position, 200)}"
            sides = [
                f"{_letter(number)} {percent(own.agree / own.seen)} of {own.seen:,}"
                for number, group in enumerate(self._brief.groups)
                for own in group.tallies
                if own.item == position and own.seen
            ]
            yield (
                f"      Agree: {'; '.join(sides)}." if sides else f"      {self._counts(position)}"
            )

    def _best(self, line_ups: LineUps | None) -> Iterator[str]:
        if not line_ups or len(line_ups.best) < 2:
            return
        which = "best line-ups by reach" + " that were found" * (not line_ups.proven)
        yield f"The {len(line_ups.best)} {which}. Frequency is the picks for each person reached."
        yield "      Reach  Frequency"
        for place, each in enumerate(line_ups.best, 1):
            yield f"{place:3}. {each.reach:6.1%}  {each.frequency:9.2f}  {self._names(each.items)}"

    def _counts(self, position: int) -> str:
        own = self._tallies[position]
        said = [(own.agree, "agreed"), (own.disagree, "disagreed"), (own.passed, "passed")]
        counts = listed([f"{count:,} {verb}" for count, verb in said if count]) or "nobody agreed"
        return f"Of {own.seen:,} who saw it, {counts}."

    def _named(self, position: int, length: int) -> str:
        item = self.ballots.items[position]
        text = excerpt(item.text, length)
        return text if item.text == item.id else f"[{excerpt(item.id)}] {text}"

    def _names(self, positions: Sequence[int]) -> str:
        return listed([excerpt(each, 30) for each in self._ids(positions)], 10)

    def _id(self, position: int | None) -> str | None:
        return None if position is None else self.ballots.items[position].id

    def _ids(self, positions: Sequence[int]) -> list[str]:
        return [self.ballots.items[position].id for position in positions]

    @property
    def _brief(self) -> Brief:
        assert self.estimates.brief  # somebody has voted
        return self.estimates.brief

    @property
    def _cost(self) -> float | None:
        costs = [self.ballots.items[position].cost for position in self.selected]
        return None if None in costs else sum(cost or 0 for cost in costs)

    @cached_property
    def _tallies(self) -> list[VoteCounts]:
        """For every item, also those that were left out."""
        votes = self.ballots.votes
        seen = (votes != Vote.NOT_SHOWN).sum(axis=0).tolist()
        said = ((votes == v).sum(axis=0).tolist() for v in (Vote.AGREE, Vote.DISAGREE, Vote.PASS))
        return list(map(VoteCounts, range(len(seen)), seen, *said))


def _letter(number: int) -> str:
    return chr(ord("A") + number)


def _share(interval: Interval | None) -> str:
    """To a tenth of a point where it is a count, and to a point where it is an estimate."""
    value, low, high = astuple(interval or _NOBODY)
    if low == high:
        return percent(_short_of_all(value, 0.999), places=1)
    return f"{percent(_short_of_all(value))} ({percent(low)[:-1]} to {percent(high)[:-1]})"


def _short_of_all(share: float, most: float = 0.99) -> float:
    """So that rounding never makes it everybody."""
    return min(share, most) if round(share, 9) < 1 else share
