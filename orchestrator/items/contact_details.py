"""Spotting contact details in texts that strangers will read."""

import re

# Every repeat is bounded and starts only at a word's edge, so the time is linear in the text.
_EMAIL = r"(?<![\w.+-])[\w.+'-]{1,64}(?:@| ?[(\[]at[)\]] ?)(?:[\w-]{1,63}\.){1,5}[^\W\d_]{2,24}"
_DIGITS = r"(?<![0-9A-Za-z$€£#/=+.-])\+?\(?\d(?:[ \xa0.()/–-]{0,3}\d){6,24}(?![\dA-Za-z%])"
_CANDIDATE = re.compile(f"(?P<email>{_EMAIL})|{_DIGITS}")
_SIGN = re.compile(r"[@(\[\d](?:(?<=@)|at[)\]]|(?:\D{0,3}\d){6})")  # few texts get past this
_NO_SIGN = bytes(code for code in range(128) if code not in b"@([0123456789")
_FEWEST_DIGITS = 7
_YEAR = r"(?:1[89]|20)\d\d"
_OTHER_NUMBER = re.compile(
    rf"{_YEAR}(?:\D+{_YEAR})+"  # 2019-2024
    rf"|(?:{_YEAR}[./-]\d\d?[./-]\d\d?|\d\d?[./-]\d\d?[./-]{_YEAR})(?!\d).*"  # a date
    r"|[1-9]\d{0,2}(?:[ \xa0.]\d{3})*[ \xa0.]000"  # 2 500 000
    r"|\d+\.\d+|\d\d?\.\d\d\D+\d\d?\.\d\d"  # 3.1415926, 9.00 - 17.30
    r"|\d+00 ?[-–] ?\d+00"  # 500-1000
    r"|\d(?:\D+\d)+"  # 1 2 3 4 5 6 7
)
_LOCAL_NUMBER = re.compile(r"\d{3,4}[ -]\d{4}|\d\d(?: \d\d){3}")


def personal_details(text: str) -> list[str]:
    """The likely e-mail addresses and phone numbers in a text, in order, each once."""
    if _is_plain(text) or not _SIGN.search(text):
        return []
    found = (m[0] for m in _CANDIDATE.finditer(text) if m["email"] or _is_phone_number(m[0]))
    return list(dict.fromkeys(found))


def _is_plain(text: str) -> bool:
    """Too few digits and no other sign: true of most English, and far quicker than a pattern."""
    if not text.isascii():
        return False
    signs = text.encode().translate(None, _NO_SIGN)
    return not signs or (len(signs) < _FEWEST_DIGITS and signs.isdigit())


def _is_phone_number(candidate: str) -> bool:
    if _OTHER_NUMBER.fullmatch(candidate):
        return False
    digits = sum(character.isdigit() for character in candidate)
    return digits >= 9 or candidate[0] in "+(0" or bool(_LOCAL_NUMBER.fullmatch(candidate))
