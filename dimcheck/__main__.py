"""`python -m dimcheck`."""

import os
import sys

if __name__ == "__main__":
    # -m puts the working folder on the path, where a checked file such as signal.py would be imported and run.
    if not sys.flags.safe_path and sys.path[0] == os.getcwd():
        del sys.path[0]

    from dimcheck.cli import main

    sys.exit(main())
