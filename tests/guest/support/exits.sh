# SPDX-License-Identifier: GPL-2.0-only
# An assertion about how a tool fails, for host and guest tests. It needs tap.sh.
# shellcheck shell=sh

# exits STATUS PART COMMAND...: COMMAND ends with that status, and says PART on standard error.
exits() {
	wanted=$1 part=$2 status=0
	shift 2
	said=$("$@" 2>&1 >/dev/null) || status=$?
	contains "$part" "$said" && same "$wanted" "$status"
}
