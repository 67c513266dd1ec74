"""The three ways in which a run ends without a verdict, and the one way to check a thing."""


class CertifyError(Exception):
    """The base of every exception that certify raises on purpose."""

    exit_code = 4


class InvalidCertificate(CertifyError):
    """The file has the look of a certificate, and does not establish its verdict."""

    exit_code = 1


class BadInput(CertifyError):
    """The input is not a certificate, a matrix, a field or a set of parameters."""

    exit_code = 2


class Undecided(CertifyError):
    """The work is beyond the budget or a limit. Nothing is known about the claim."""

    exit_code = 3


def ensure(condition: bool, message: str, error: type[CertifyError] = InvalidCertificate) -> None:
    """How the verifier checks a thing. Unlike an assertion, it is never compiled away."""
    if not condition:
        raise error(message)


def printable(text: object) -> str:
    """Outside text on one line, with every control character spelt out."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(text))


def quote(text: str) -> str:
    """A short, harmless quotation of outside text, for an error message."""
    if len(text) > 32:
        return f"'{printable(text[:32])}...'"
    return f"'{printable(text)}'"
