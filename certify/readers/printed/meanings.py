"""Words which say that the numbers beside them are not the entries themselves."""

import re

MONTGOMERY = re.compile(r"\bmont(?:gomery|y)?\b")
LOGARITHMS = r"(?:discrete |zech )?(?:d?logs?|logarithms?|exponents?)\b"
POWERS = r"\bas powers of|^\W*(?:the )?powers of (?:\w+|(?:a|the) (?:\w+ )?\w+)\W*$"
IN_A_TITLE = re.compile(rf"\b{LOGARITHMS}|{POWERS}")
IN_A_SENTENCE = re.compile(
    rf"^\W*(?:the )?(?:discrete log|logs\b|logarithms|exponents)"
    r"|^\W*(?:the )?log(?:arithm)? (?:base|of|table\W*$)"
    rf"|\b(?:are|as|is|holds?|lists?|gives?|shows?|in) (?:the |their |its |an? )?"
    rf"{LOGARITHMS}(?! tables)"
    rf"|\b(?:log|logarithmic|exponent|exponential|power) (?:form|notation|representation|domain)"
    rf"|{POWERS}"
)
# The same words in another sense: a denial, a person, an algorithm, an S-box, a record of a run.
INNOCENT = re.compile(
    r"\b(?:not in|not|non|no|from|out of|peter(?: l\.)?)[ -]mont(?:gomery|y)?\b"
    r"|(?<!for )\bmontgomery(?:'s| et al| ladder| curve| multiplication| reduction|,? \(?\d{4}\b)"
    r"|\bs-?box exponents?|\bexponents? (?:of|in|for) the s-?box|\bexponent (?:\w+ ?= ?|is )?\d"
    r"|\b(?:build|run|test|change|search|see the) logs?\b|\blog(?: \d+)? (?:of (?:the )?run|file)"
    r"|\b(?:with|using|by|via) (?:the )?log(?:arithm)?(?:/\w+| and \w+)? tables?"
)


def _plain(words: str) -> str:
    return INNOCENT.sub(" ", words.lower().replace("_", " "))


def says_montgomery_form(words: str) -> bool:
    return "mont" in words.lower() and MONTGOMERY.search(_plain(words)) is not None


def says_logarithms(words: str, is_title: bool = False) -> bool:
    return (IN_A_TITLE if is_title else IN_A_SENTENCE).search(_plain(words)) is not None


def other_meaning(words: str) -> str:
    """What a sentence says that the numbers are, if not the entries."""
    if says_montgomery_form(words):
        return "in Montgomery form"
    return "exponents or logarithms" if says_logarithms(words) else ""
