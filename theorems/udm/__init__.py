"""Universally decodable matrices, after the two papers of Vontobel and Ganesan."""

from .construction import PROVERS, pascal

__all__ = ["PROVERS", "pascal"]
