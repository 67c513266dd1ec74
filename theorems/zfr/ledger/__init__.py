"""The statements of Louidor and Roth's paper, and two that go past it."""

from certify.audit.ledger import Ledger

from . import binary, large, structure

LEDGER = Ledger([row for part in (structure, binary, large) for row in part.LEDGER.statements])
