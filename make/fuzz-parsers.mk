# `make fuzz-parsers` feeds libFuzzer's inputs to each language and to the assembler, under the
# sanitizers. docs/fuzzing.md says what counts as a finding.

SECONDS ?= 300
FUZZ_CC ?= clang
FUZZ_BUILD := $(BUILD)/fuzz-parsers
FUZZ_CFLAGS := -O1 -g -fno-omit-frame-pointer -fsanitize=fuzzer-no-link,address,undefined \
    -fno-sanitize-recover=all

# A target is named for the extension of the files that it reads.
FUZZ_TARGETS := $(wordlist 1,$(TOP_STAGE),$(LANGUAGES)) s
CHOSEN_FUZZ_TARGETS := $(filter $(or $(FILTER),%),$(FUZZ_TARGETS))

.PHONY: fuzz-parsers

fuzz-parsers: $(LADDER) ## run libFuzzer on each parser and the assembler; SECONDS=300 each, FILTER="v s" picks some
	@$(call need,$(FUZZ_CC),clang)
	@[ -n "$(CHOSEN_FUZZ_TARGETS)" ] || { echo "FILTER must name some of: $(FUZZ_TARGETS)" >&2; exit 1; }
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC=$(FUZZ_CC) CFLAGS='$(FUZZ_CFLAGS)' \
	    TOP_STAGE=$(TOP_STAGE) IS_FUZZ_BUILD=yes $(CHOSEN_FUZZ_TARGETS:%=$(FUZZ_BUILD)/%)
	@status=0; for target in $(CHOSEN_FUZZ_TARGETS); do \
	    tests/fuzz/run $(LADDER) $(FUZZ_BUILD)/$$target $(SECONDS) || status=1; \
	done; exit $$status

ifdef IS_FUZZ_BUILD
$(BUILD)/stages/2-v/import/files.o: LADDER_CFLAGS += -DCONFINE_IMPORTS -include tests/fuzz/scratch.h

$(BUILD)/fuzzer: $(call objects_of,$(wildcard tests/fuzz/*.c)) $(OBJECTS)
	$(call say,link,$@) $(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBRARIES)

$(FUZZ_TARGETS:%=$(BUILD)/%): $(BUILD)/fuzzer
	@ln -f $< $@
endif
