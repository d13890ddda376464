"""The `childmort` command of a bundle."""

import sys

from childmort_engine.cli import main

sys.exit(main())
