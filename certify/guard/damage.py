"""Words for JSON that has already been refused. Nothing here can make a file valid."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ..verifier.errors import BadInput, InvalidCertificate, quote
from ..verifier.parsing import DuplicateKey, NotJson

CAUSES = [  # by the text at which the parser stopped
    (r"<<<<<<<|=======|>>>>>>>", "there is a merge conflict: resolve it"),
    (r"//|/\*|#", "JSON has no comments: remove this one, or put it in 'meta'"),
    (r"'", "JSON has no single quotes: use double quotes"),
    (r'(?:"(?:[^"\\]|\\.?)*+|[\w.-]*+)\s*+\Z', "the file is cut short: copy or make it again"),
]
KEY_OR_BRACE = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}]')


@contextmanager
def diagnosed(data: bytes) -> Iterator[None]:
    """If the verifier cannot parse these bytes, say where and why, and what mends it."""
    try:
        yield
    except NotJson as error:
        cause = json_damage(error.cause)
        raise BadInput(f"not a certificate, which is a JSON file: {cause}") from None
    except DuplicateKey:
        raise InvalidCertificate(duplicate_key(data)) from None


def json_damage(error: ValueError) -> str:
    if not isinstance(error, json.JSONDecodeError):
        return "this is not text in UTF-8, -16 or -32: give the file that -o wrote"
    text, at = error.doc, error.pos
    if not text.strip():
        return "this one is empty: make it again with -o"
    cause = next((words for start, words in CAUSES if re.match(start, text[at:])), "")
    before = text[: at + 1].rstrip("]}").rstrip()
    if before.endswith(",") and re.match(r",\s*[\]}]", text[len(before) - 1 :]):
        at, cause = len(before) - 1, "a comma comes before a closing bracket: remove it"
    elif re.search(r"^\[\[claim\]\]", text, re.MULTILINE):
        cause = "this is a claims file: use certify audit"
    elif not text.lstrip().startswith("{"):
        cause = "it does not begin with '{': give the file that -o wrote, or use certify check"
    elif error.msg == "Extra data":
        cause = "more text follows the end of the JSON: remove it"
    cause = cause or f"{error.msg.lower().removesuffix(' at')} at {quote(text[at:])}: mend it"
    line, column = text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at)
    return f"line {line}, column {column}: {cause}"


def duplicate_key(data: bytes) -> str:
    """The first one. The JSON up to it is known to be well formed."""
    text = data.decode(json.detect_encoding(data), "surrogatepass")
    open_objects: list[set[str]] = []
    for token in KEY_OR_BRACE.finditer(text):
        if token[0] == "{":
            open_objects.append(set())
        elif token[0] == "}":
            open_objects.pop()
        elif token[2]:
            if (key := json.loads(token[1])) in open_objects[-1]:
                break
            open_objects[-1].add(key)
    line = text.count("\n", 0, token.start()) + 1
    return f"line {line}: an object has the duplicate key {quote(key)}: keep one of the two"
