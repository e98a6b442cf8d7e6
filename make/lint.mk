# `make lint` checks every source file, tests included. Generated code is exempt.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
PYFLAKES ?= $(shell command -v pyflakes3 || echo pyflakes)

SOURCE_FOLDERS := $(wildcard assignments base driver grammars semantics stages target tests)
C_FILES := $(sort $(shell find $(SOURCE_FOLDERS) -name '*.[ch]'))
PYTHON_FILES = $(sort $(shell find $(SOURCE_FOLDERS) -name '*.py'))
SHELL_FILES = $(sort $(shell grep -rlE '^.!/(usr/)?bin/(env )?(ba)?sh' setup.sh .ci examples make $(SOURCE_FOLDERS))) \
    make/install/completion.bash

TIDY_STAMPS := $(patsubst %.c,$(BUILD)/lint/%.tidy,$(filter %.c,$(C_FILES))) \
    $(patsubst %.h,$(BUILD)/lint/%.tidy,$(wildcard grammars/*/actions.h))
TIDY_CFLAGS = $(LADDER_CFLAGS) -DLADDER_STAGES=$(lastword $(STAGES))
# The analyser's default budget of 225,000 states a function would take most of CI's time.
ANALYSER_BUDGET := -Xclang -analyzer-config -Xclang max-nodes=15000

.PHONY: lint lint-includes lint-format lint-tidy lint-tidy-files lint-python lint-shell format

lint: lint-includes lint-format lint-python lint-shell lint-tidy ## run lint-includes, clang-format, clang-tidy, pyflakes, mypy and shellcheck

format: ## lay out the C files with clang-format
	@$(call need,$(CLANG_FORMAT),clang-format)
	$(call say,format,C files) $(CLANG_FORMAT) -i $(C_FILES)

lint-includes: ## check what each folder includes, and that no stage names a later language
	@$(call need,python3,python3)
	$(call say,check,includes) python3 -B tests/lint/includes.py .
	$(call say,test,tests/lint) python3 -B tests/lint/test_includes.py -q

lint-format:
	@$(call need,$(CLANG_FORMAT),clang-format)
	$(call say,check,clang-format) $(CLANG_FORMAT) --dry-run --Werror $(C_FILES)

lint-python:
	@$(call need,$(PYFLAKES),pyflakes3)
	@$(call need,mypy,mypy)
	$(call say,check,pyflakes) $(PYFLAKES) $(PYTHON_FILES)
	$(call say,check,mypy) mypy --strict --no-error-summary --cache-dir $(BUILD)/lint/mypy $(PYTHON_FILES)

lint-shell:
	@$(call need,shellcheck,shellcheck)
	$(call say,check,shellcheck) shellcheck $(SHELL_FILES)

# clang-tidy is slow, so it uses every core even when make was not given -j.
lint-tidy: $(LANGUAGES:%=$(BUILD)/grammars/%.parser.c)
	@$(call need,$(CLANG_TIDY),clang-tidy)
	@$(MAKE) --no-print-directory lint-tidy-files \
	    $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))

lint-tidy-files: $(TIDY_STAMPS)
	@:

# These are guest programs, written for the RISC-V gcc.
$(BUILD)/lint/tests/cross/%.tidy: TIDY_TARGET := --target=riscv64 -march=rv64imfd -ffreestanding \
    -Wno-unknown-attributes

# These were written from the first handouts, so they also test the forwarders.
$(BUILD)/lint/tests/second-solutions/%.tidy: LADDER_CFLAGS += -include old_names.h

# The host has no RISC-V registers to keep variables in.
$(BUILD)/lint/target/runtime/linux/guest_heap.tidy: TIDY_TARGET := -Dregister= '-D__asm__(name)='

# A file is checked again only when it, a header that it includes, or the list of checks changes.
define tidy
	@mkdir -p $(@D)
	@$(CC) $(TIDY_CFLAGS) -MM -MP -MT $@ -MF $@.needs $<
	$(call say,tidy,$<) $(CLANG_TIDY) --quiet $< -- $(TIDY_CFLAGS) $(TIDY_TARGET) $(ANALYSER_BUDGET) \
	    >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@
endef

$(BUILD)/lint/%.tidy: %.c .clang-tidy
	$(tidy)

# Only a generated parser includes these.
$(BUILD)/lint/%/actions.tidy: TIDY_TARGET := -Wno-unused-function -Wno-pragma-once-outside-header
$(BUILD)/lint/%/actions.tidy: %/actions.h .clang-tidy
	$(tidy)

-include $(wildcard $(TIDY_STAMPS:=.needs))
