import re

import pytest
from fluent.runtime.errors import FluentReferenceError

from orchestrator import translations
from orchestrator.translations import LANGUAGES, catalog_for


def slots_by_key(language):
    source = translations._FILES[language].read_text(encoding="utf-8")
    messages = re.findall(r"^([\w-]+) =(.*(?:\n .*)*)", source, re.MULTILINE)
    assert [key for key, _ in messages] == catalog_for(language).keys, "one does not parse"
    assert len(dict(messages)) == len(messages), "a key is used twice"
    return {key: set(re.findall(r"\$(\w+)", text)) for key, text in messages}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_language_has_every_message_with_the_same_slots(language):
    slots = slots_by_key(language)
    assert slots == slots_by_key("en")
    for key, names in slots.items():
        assert "{" not in catalog_for(language)(key, **dict.fromkeys(names, 3))


def test_a_count_takes_its_languages_plural_forms():
    def said(language, *counts):
        t = catalog_for(language)
        return [t("suggestion_limits", longest=9, left=n).partition(". ")[2] for n in counts]

    assert said("en-GB", 1, 2) == ["You have one suggestion left.", "You have 2 suggestions left."]
    forms = {re.sub(r"\d+", "", text) for text in said("ar", 0, 1, 2, 3, 11, 100)}
    assert len(forms) == 6


def test_a_slot_stays_text_and_a_missing_one_is_an_error():
    t = catalog_for("tlh")
    assert t("back_to", platform="{ $x } <b>") == "Return to { $x } <b>"
    with pytest.raises(FluentReferenceError):
        t("back_to")
