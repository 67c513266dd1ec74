"""Certificates as Coq sees them. The compiled proofs of this checkout serve, and no flint."""

import json
import re

import coq

from certify import InvalidCertificate, Result
from certify.report.coq import running
from certify.report.coq.script import imports, write_script
from certify.search.files import portable
from certify.verifier.replay import read_certificate


def script(certificate):
    """Of a dict or a Result. Its `files` are Claim.v, Proof.v and Check.v."""
    if isinstance(certificate, Result):
        certificate = certificate.certificate
    certificate = portable(certificate)
    return write_script(read_certificate(json.dumps(certificate).encode())[0], certificate)


def accepts(certificate):
    """False only if Coq itself refuses the proof. Any other failure raises."""
    written = script(certificate)
    try:
        running.check(written, coq.ROOT)
    except InvalidCertificate as refusal:
        print(refusal)
        return False
    return True


def evaluate(certificate, *terms, modules=()):
    """The value of each term over the definitions of Claim.v, such as "matrix".

    It is made of sequences, pairs, booleans and numbers. modules is what else the terms need.
    """
    text = imports(list(modules)) + script(certificate).files["Claim.v"]
    text += "".join(f"Eval vm_compute in ({term}).\n" for term in terms)
    printed = re.findall(r"^\s*= (.*?)\n\s*: ", coq.run(text), re.S | re.M)
    assert len(printed) == len(terms)
    return [coq.parse(re.sub(r"%\w+", "", value)) for value in printed]
