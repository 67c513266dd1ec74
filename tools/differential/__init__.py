"""Run generated C and Python programs, and demand of certify their matrix or a refusal."""
