"""The note on a name that was read as Latin-1."""

import pytest

from certify.audit.claims_file import read_claims


@pytest.mark.parametrize(
    ("name", "is_guessed"),
    [
        (b'"caf\\u00e9"', False),
        ('"café"'.encode(), False),
        (b'"caf\\u00e9" # \xfc', False),
        (b'"caf\xe9"', True),
    ],
)
def test_only_a_guessed_letter_gets_the_note(tmp_path, name, is_guessed):
    path = tmp_path / "claims.toml"
    path.write_bytes(b'[[claim]]\nprove = "udm"\nq = 3\nL = 4\nN = 3\nname = ' + name)
    (claim,) = read_claims(path)
    assert (claim.id, bool(claim.notes)) == ("café", is_guessed)
