import sys

from childmort_engine.cli import main

sys.exit(main())
