"""The mathematics that cyclic codes of prime length share with the array codes Z(p, r)."""
