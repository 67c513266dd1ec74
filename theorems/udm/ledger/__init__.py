"""The statements of the two papers on universally decodable matrices, a file to a topic."""

from certify.audit.ledger import Ledger

from . import closure, decoding, lengths, pascal, uniqueness

TOPICS = closure, pascal, decoding, lengths, uniqueness
LEDGER = Ledger([row for topic in TOPICS for row in topic.LEDGER.statements])
