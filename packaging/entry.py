"""Where a frozen bundle starts. It has no interpreter to call, so it compiles kernels by starting itself."""

import sys

from tribogui.cli import main
from tribosolvers.numerics.compiling import CHILD_FLAG, compile_now

if sys.argv[1:2] == [CHILD_FLAG]:
    compile_now(*sys.argv[2:])
else:
    sys.exit(main())
