"""The statements of Mahmood, Badr and Khisti's paper, gathered from a file for each topic."""

from certify.audit.ledger import Ledger

from . import code_rows, distance_rows, matrix_rows, streaming_rows

TOPICS = [distance_rows.LEDGER, matrix_rows.LEDGER, code_rows.LEDGER, streaming_rows.LEDGER]
LEDGER = Ledger([statement for topic in TOPICS for statement in topic.statements])
