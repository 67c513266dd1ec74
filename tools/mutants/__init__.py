"""The mutation check of the ledgers. Each theorem module has a file of TARGETS here."""
