"""Rearranges the shared report's HTML for paper.

The Word file is made from that page, so it cannot say anything else, or show what the page hides.
Only tags and a few classes matter here; the sentences stay in the templates.
"""

import re
from copy import deepcopy
from string import ascii_uppercase

from lxml import etree
from lxml.html import HtmlElement, HTMLParser, builder, document_fromstring

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_LIST = 10  # quotes; a longer one goes to an appendix
_EXAMPLES_ONLY = "The texts quoted above are examples. The report as a web page lists more."


def parse_report(html: str) -> HtmlElement:
    """The page's content. Control characters, which no Office file can hold, become spaces."""
    page = document_fromstring(_NOT_IN_XML.sub(" ", html), HTMLParser(huge_tree=True))
    return find(page, "//main")[0]


def cautions(html: str) -> list[str]:
    """The report's warnings, and its verdict on how sure the result is."""
    found = find(parse_report(html), f".//*[{has('alert')} or {has('verdict')}]")
    return [plain_text(each) for each in found]


def for_paper(html: str) -> HtmlElement:
    """Leaves headings, paragraphs, lists and tables, with the long ones in appendices."""
    main = parse_report(html)
    _drop_folds_under_topics(main)
    _join_continued_lists(main)
    _set_appendices_apart(main)
    _punctuate(main)
    for label in find(main, ".//details/summary"):
        label.tag = "h3" if find(label, "ancestor::section[h2]") else "h2"
    for listing in find(main, f".//*[{has('selection')} or {has('shares')}][li]"):
        _tabulate(listing)
    for choices in find(main, f".//*[{has('others')}][li]"):
        _tabulate_choices(choices)
    for figures in find(main, ".//dl[div]"):
        rows = [builder.TR(*(_as("td", cell) for cell in row)) for row in find(figures, "div")]
        _replace(figures, builder.TABLE(*rows))
    return main


def is_joint(main: HtmlElement) -> bool:
    """Whether the report is about several questions."""
    return len(find(main, f".//*[{has('asked')}]")) > 1


def has(name: str) -> str:
    """An XPath test for a class."""
    return f"contains(concat(' ', @class, ' '), ' {name} ')"


def find(element: HtmlElement, path: str) -> list[HtmlElement]:
    return list(element.xpath(path))


def plain_text(element: HtmlElement) -> str:
    return " ".join(element.text_content().split())


def _drop_folds_under_topics(main: HtmlElement) -> None:
    """Drops the lists of all responses under a point or theme, which would bury the findings."""
    for listing in find(main, f".//*[{has('themes')}][li//details]"):
        for fold in find(listing, "li//details"):
            fold.drop_tree()
        for section in find(listing, "parent::section"):
            section.append(builder.P(_EXAMPLES_ONLY, builder.CLASS("hint")))


def _join_continued_lists(main: HtmlElement) -> None:
    """A fold such as "3 more" becomes part of the list before it."""
    for rest in find(main, ".//details/*[2][li][@class = ../preceding-sibling::*[1]/@class]"):
        fold = find(rest, "..")[0]
        if "themes" not in rest.classes and not re.fullmatch(r"[\d,]+ more", plain_text(fold[0])):
            continue  # another list of the same look
        find(fold, "preceding-sibling::*[1]")[0].extend(list(rest))
        for emptied in fold[:2]:
            emptied.drop_tree()
        fold.drop_tag()


def _set_appendices_apart(main: HtmlElement) -> None:
    """Folded tables and long lists move to the end. Anything else for screens only is dropped."""
    tables = f"self::details[{has('on-screen')}][.//table]"
    for element in find(main, f".//*[{has('on-screen')}][not({tables})]"):
        element.drop_tree()
    lists = f"self::ul[{has('quotes')}][li[{_LONGEST_LIST + 1}]]"
    for letter, element in zip(
        ascii_uppercase, find(main, f".//*[{tables} or {lists}]"), strict=False
    ):
        summaries = find(element, "summary | parent::details/summary")
        asked = find(element, f"preceding::*[{has('asked')}][1]") if is_joint(main) else []
        name = plain_text([*summaries, *find(element, "preceding::h2[1]"), element][0])
        notes = find(
            element, f"self::ul/following-sibling::*[1][{has('hint')}]"
        )  # on what it lacks
        _replace(element, builder.P(f"{f'{name}: see' if summaries else 'See'} Appendix {letter}."))
        for summary in summaries:
            summary.drop_tree()
        heading = builder.H2(f"Appendix {letter}. {name}", builder.CLASS("appendix"))
        questions = (builder.P(f"Asked: {plain_text(each)}") for each in asked)
        main.extend([heading, *questions, element, *notes])


def _punctuate(main: HtmlElement) -> None:
    """Sets apart what only the stylesheet sets apart on the page."""
    for remark in find(main, f".//*[self::td or self::li]/span[{has('hint')}]"):
        remark.tag = "div"
    for count in find(main, f".//*[{has('sides')}]//strong/following-sibling::span"):
        count.addprevious(builder.SPAN("· "))
    for mark in find(main, f".//h3/*[{has('group-mark')}]"):
        mark.tail = f":{mark.tail or ''}"


def _tabulate(listing: HtmlElement) -> None:
    """Turns a list into a table of texts and figures. Entries with headings also stay below it."""
    entries, is_numbered = find(listing, "li"), listing.tag == "ol"
    has_headings = bool(find(listing, "li//h3"))
    rows = []
    for number, entry in enumerate(entries, 1):
        text, *others = entry
        figures, remarks = others[:1], others[1:]
        if has_headings:
            heading = find(text, ".//h3")[0]
            cells = [_as("td", heading), *(_as("td", each) for each in figures)]
            heading.text = f"{number}. {heading.text or ''}"
            for each in figures:
                etree.strip_elements(each, "svg", with_tail=False)
                heading.addnext(each)
        else:
            cells = [builder.TD(text, *remarks), builder.TD(*figures)]
        rows.append(builder.TR(*[builder.TD(str(number))] * is_numbered, *cells))
    noun = "Point" if find(listing, f"parent::*[{has('key-points')}]") else "Theme"
    names = ["No."] * is_numbered + ([noun, "How many"] if has_headings else ["Item", "Figures"])
    listing.tag = "div"
    if not has_headings:
        listing[:] = []
    listing.insert(0, _table(names, rows))


def _tabulate_choices(choices: HtmlElement) -> None:
    """Turns a list of other selections into a table of what each holds, and its reach."""
    rows = []
    for entry in find(choices, "li"):
        reach = _as("td", entry[0])
        entry[0].drop_tree()
        rows.append(builder.TR(_as("td", entry), reach))
    _replace(choices, _table(["Choice", "Reach"], rows))


def _table(headings: list[str], rows: list[HtmlElement]) -> HtmlElement:
    return builder.TABLE(builder.THEAD(builder.TR(*map(builder.TH, headings))), *rows)


def _as(tag: str, element: HtmlElement) -> HtmlElement:
    """A copy under another tag."""
    copy = deepcopy(element)
    copy.tag, copy.tail = tag, None
    return copy


def _replace(old: HtmlElement, new: HtmlElement) -> None:
    old.addprevious(new)
    old.drop_tree()
    old.tail = None
