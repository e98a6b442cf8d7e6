# `make test` runs everything; `make stageN test` runs that stage's programs.

# A suite that includes a later stage's header is left out with that stage.
LATER_FOLDERS := $(wordlist $(words x $(wordlist 1,$(TOP_STAGE),$(STAGES))),9,$(STAGE_FOLDERS))
UNIT_OBJECTS := $(call objects_of,$(if $(LATER_FOLDERS),\
    $(shell grep -L $(LATER_FOLDERS:%=-e %) tests/unit/*.c),$(wildcard tests/unit/*.c)))
TESTED_STAGES := $(or $(NAMED_STAGES),$(ASSIGNED_STAGE),$(STAGES:%=stage%))
IS_ASSIGNMENT := $(and $(ASSIGNED_STAGE),$(if $(filter-out $(ASSIGNED_STAGE),$(TESTED_STAGES)),,yes))
# $(call option_from,--flag,VARIABLE) gives the variable's text as one word of the shell, if it has any.
option_from = $(if $(value $2),$1='$(subst ','\'',$(value $2))')
TEST_PROGRAMS = $(LADDER) test $(call option_from,--filter,FILTER) $(call option_from,--part,PART) \
    $(call option_from,--junit,JUNIT) $(if $(IS_ASSIGNMENT),--rubric assignment/rubric.txt) \
    $(TESTED_STAGES:%=tests/%)

# The files of command tests that `make test` runs; by default, all.
SUITES ?=

.PHONY: test unit-test

ifeq ($(NAMED_STAGES)$(ASSIGNED_STAGE),)
test: $(LADDER) $(BUILD)/unit-tests ## run the unit tests, the command tests and every stage's programs
	@$(BUILD)/unit-tests
	@tests/commands/run $(LADDER) $(SUITES)
	@$(TEST_PROGRAMS)
else
test: $(LADDER)
	@$(TEST_PROGRAMS)
endif

unit-test: $(BUILD)/unit-tests ## run the CUnit suites alone; FILTER=text picks some
	@$(BUILD)/unit-tests $(FILTER)

$(UNIT_OBJECTS): | $(BUILD)/cunit-found

$(BUILD)/cunit-found: $(BUILD)/tools-found
	@$(call need_header,CUnit/Basic.h,libcunit1-dev)
	@touch $@

$(BUILD)/unit-tests: $(UNIT_OBJECTS) $(OBJECTS)
	$(call say,link,$@) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) -lcunit
