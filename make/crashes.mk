# Tests of what a student sees when a pass crashes, overruns an array or spins (docs/crashes.md).

.PHONY: crash-test crash-report-test

# A compiler in which tests/crashes/faults.c stands in for `fold`.
FAULTY_LADDER := $(BUILD)/tests/crashes/ladder
RUN_CRASH_TESTS = ROOT="$$PWD" tests/commands/run $(FAULTY_LADDER)

$(BUILD)/tests/crashes/pipeline.o: stages/1-bella/pipeline.c $(BUILD)/stages/1-bella/pipeline.o
	@mkdir -p $(@D)
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -Dfold_constants=faulty_fold -c -o $@ $<

$(FAULTY_LADDER): $(BUILD)/driver/main.o $(BUILD)/tests/crashes/faults.o $(BUILD)/tests/crashes/pipeline.o \
    $(filter-out $(BUILD)/stages/1-bella/pipeline.o,$(OBJECTS))
	$(call say,link,$@) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

crash-report-test: $(FAULTY_LADDER)
	@$(if $(call probed,backtrace-library),$(RUN_CRASH_TESTS) tests/crashes/reports.sh,\
	    echo 'crash reports are not tested, for want of libbacktrace')

crash-test: crash-report-test ## test crash reports, the gdb command that they print, and the makefiles
	@$(call need,gdb,gdb); $(call need,python3,python3)
	@$(RUN_CRASH_TESTS) tests/crashes/debugger.sh tests/crashes/build.sh

ifeq ($(NAMED_STAGES),)
test: crash-report-test
endif
