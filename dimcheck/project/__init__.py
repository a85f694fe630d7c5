"""Everything between a front end and the analysis of one module. `checker.Checker` is the entry point.

Only the worker processes load libcst and the algebra, so a run that is answered from the cache pays for neither.
Paths are absolute strings throughout.
"""

import sys

from dimcheck.project.former_names import FormerNames

sys.meta_path.append(FormerNames())
