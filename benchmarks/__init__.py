"""The source of the figures in docs/speed.md. Every ratio is measured within one run."""
