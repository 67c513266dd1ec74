"""Every estimate of time and memory. Each takes sizes and a field, and gives a `Cost`.

To price something new, add up the primitives. A price must itself be cheap.
`python -m benchmarks.costs` holds the prices against the clock.
"""

# ruff: noqa: F403
from .all_minors import *
from .arithmetic import *
from .burst import *
from .codes import *
from .cost import *
from .cyclic import *
from .distance import *
from .durations import *
from .layers import *
from .patterns import *
from .rings import *
from .searches import *
from .sparse import *
from .streams import *
from .vector_choices import *
