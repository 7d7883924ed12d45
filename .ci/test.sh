# The README's test command, then everything else that can use the same build.

make -s test
make -s fuzz-objects build/fits/{saturation,start,iaps84} build/obj/docs/model_ranges.o
bash -euo pipefail .ci/installed.sh
bash -euo pipefail .ci/readme.sh
