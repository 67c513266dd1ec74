"""A JSON object that holds a matrix, such as `certify export --to json` writes."""

import json
import re

from ..verifier.errors import BadInput, CertifyError
from ..verifier.field import Field, read_field
from ..verifier.record import Value, parse_json
from .source import decode


def unwrap_json(data: bytes, field: Field) -> bytes:
    """The value of the key `matrix` or `matrices`, as text. Any other file is left as it is."""
    if not re.match(r'\s*\{\s*"[^"]*"\s*:', decode(data)):
        return data
    try:
        document = parse_json(data)
        (key,) = {"matrix", "matrices"} & set(document)
        named = document.get("field")
        own = read_field(Value(named, "field")) if isinstance(named, dict) else field
        text = json.dumps(document[key])
    except (CertifyError, ValueError) as error:
        cause = f" ({error})" if "limit" in str(error) else ""
        raise BadInput(f"a JSON object must be well formed, with one key 'matrix'{cause}") from None
    if str(own) != str(field):
        raise BadInput(f"the file says that it is over {own}: mend --field or --modulus")
    return text.encode()
