"""Runs the walk over supports on its kernel."""

from ...verifier.walks.supports import LightSupports
from .runners import Maker


def runner_for(job: LightSupports) -> Maker | None:
    return None
