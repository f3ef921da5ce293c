# shellcheck shell=bash
# The frame of every step of CI. A step installs what it needs, and can be run by itself.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/setup.sh"
cd "$root"

c_files() {
    find include src tests -name '*.[ch]' | sort
}
