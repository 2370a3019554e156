"""Made-up items with a known truth, for benchmarks, what-if estimates and rehearsals."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from orchestrator.selection.problem import Floats
from orchestrator.selection.text_hints import text_vectors
from orchestrator.simulated_workers.truth import GroundTruth

SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstvz" for vowel in "aeiou"]
VOCABULARY = 1500
THEME_WORDS = 12
VOTERS = 400


class Family(StrEnum):
    ARGUMENTS = "arguments"  # free text: many wordings of a few points, and some that make none
    TOPICS = "topics"  # no text: items of mixed quality on one or two topics
    BALLOTS = "ballots"  # statements that camps of voters approve of; the text says little


@dataclass(frozen=True, eq=False)
class Instance:
    texts: list[str]  # all empty where the items have no text
    truth: GroundTruth


def generate(
    n: int, seed: int, family: Family = Family.ARGUMENTS, *, themes: int | None = None
) -> Instance:
    """An instance of n items. Its shape, such as the number of themes, varies by seed.

    For arguments, `themes` fixes that number.
    """
    rng = np.random.default_rng([seed, n, list(Family).index(family)])
    match Family(family):
        case Family.ARGUMENTS:
            return _arguments(n, themes or _theme_count(n, rng), rng)
        case Family.TOPICS:
            return _topics(n, rng)
        case Family.BALLOTS:
            return _ballots(n, rng)


def truth_from_texts(texts: Sequence[str], seed: int) -> GroundTruth:
    """A made-up truth in which texts that read alike tend to make the same point."""
    rng = np.random.default_rng([seed, len(texts)])
    vectors = text_vectors(texts)
    if vectors is None:
        return _topics(len(texts), rng).truth
    themes = min(len(texts), _theme_count(len(texts), rng))
    likeness = vectors @ vectors[rng.choice(len(texts), themes, replace=False)].T
    theme = (likeness + rng.normal(0, 0.1, likeness.shape)).argmax(axis=1)
    scores = np.zeros((len(texts), themes))
    scores[np.arange(len(texts)), theme] = rng.beta(4, 1.5, len(texts))
    return GroundTruth(scores, _shares(np.bincount(theme, minlength=themes).astype(float)))


def _arguments(n: int, themes: int, rng: np.random.Generator) -> Instance:
    popularity = _zipf(themes, rng.uniform(0.4, 1.0))
    makes = _memberships(n, popularity, rng.uniform(0.03, 0.2), rng)
    makes[1:] *= rng.random((n - 1, 1)) > rng.uniform(0.1, 0.35)
    texts = _texts(makes, rng.uniform(0.08, 0.2), rng)
    return Instance(texts, GroundTruth(makes, _shares(makes.sum(axis=0))))


def _topics(n: int, rng: np.random.Generator) -> Instance:
    popularity = _zipf(_theme_count(n, rng) + 8, rng.uniform(0.5, 1.1))
    touches = _memberships(n, popularity, rng.uniform(0.1, 0.5), rng)
    quality = rng.beta(rng.uniform(1.5, 4), 2, touches.shape)
    return Instance([""] * n, GroundTruth(touches * quality, popularity))


def _ballots(n: int, rng: np.random.Generator) -> Instance:
    camps = int(rng.integers(2, 6))
    leaning = rng.normal(0, rng.uniform(0.5, 2), (n, camps))
    appeal = rng.normal(0.3, 1, (n, 1)) + leaning[:, rng.integers(camps, size=VOTERS)]
    exposure = rng.beta(rng.uniform(0.7, 1.5), 2, (n, 1))
    diligence = rng.lognormal(0, 0.9, VOTERS)
    chance = (1 - (1 - exposure) ** diligence) / (1 + np.exp(-appeal))
    approves = (rng.random(chance.shape) < chance).astype(float)
    texts = _texts(np.eye(camps)[leaning.argmax(axis=1)], 0.05, rng)
    return Instance(texts, GroundTruth(approves, np.full(VOTERS, 1 / VOTERS)))


def _theme_count(n: int, rng: np.random.Generator) -> int:
    return int(np.clip(np.sqrt(n) * rng.uniform(0.6, 1.2), 3, 60))


def _zipf(count: int, exponent: float) -> Floats:
    return _shares(np.arange(1.0, count + 1) ** -exponent)


def _shares(amounts: Floats) -> Floats:
    return np.asarray(amounts / amounts.sum(), dtype=float)


def _memberships(n: int, popularity: Floats, twice: float, rng: np.random.Generator) -> Floats:
    """One theme for each item, and a second for the share `twice` of them."""
    member = np.zeros((n, len(popularity)))
    first, second = rng.choice(len(popularity), (2, n), p=popularity)
    member[np.arange(n), first] = 1
    member[np.arange(n), np.where(rng.random(n) < twice, second, first)] = 1
    return member


def _texts(member: Floats, on_theme: float, rng: np.random.Generator) -> list[str]:
    """Nonsense sentences, in which the share `on_theme` of the words gives the theme away."""
    words = ["".join(parts) for parts in rng.choice(SYLLABLES, (VOCABULARY, 3))]
    own_words = rng.integers(30, VOCABULARY, size=(member.shape[1], THEME_WORDS))
    lengths = rng.integers(8, 25, size=len(member))
    common = rng.choice(VOCABULARY, (len(member), 25), p=_zipf(VOCABULARY, 1.0))
    telling = rng.choice(THEME_WORDS, common.shape, p=_zipf(THEME_WORDS, 1.0))
    # An item that makes no point still sounds like one that does.
    theme = (member[:, None, :] + rng.random((*common.shape[:1], 2, member.shape[1]))).argmax(2)
    chosen = own_words[theme[:, np.arange(25) % 2], telling]
    picks = np.where(rng.random(common.shape) < on_theme, chosen, common)
    return [" ".join(words[w] for w in row[:end]) for row, end in zip(picks, lengths, strict=True)]
