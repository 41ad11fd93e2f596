import sys

from metrifold.cli import main

sys.exit(main())
