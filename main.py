"""Opens the ChildMort window."""

import sys

from childmort_gui.app import main

if __name__ == "__main__":
    sys.exit(main())
