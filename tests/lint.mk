# SPDX-License-Identifier: GPL-2.0-only
# Static checks. FILES='...' narrows checkpatch and shellcheck to those files or folders.

.PHONY: lint
lint:
	@$(BOARD)/install-packages @host @guest @lint
	@$(BOARD)/run-host lint $(call selected,tests/lint/test_*.sh)
