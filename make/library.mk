# Files that are built into the binary, as tables (base/support/embedded.h): each stage's library/ folder
# as LANGUAGE_library_files, and the explorer's page as page_files.

# The folders count too, so that removing a file remakes the table.
contents_of = $(if $(1),$(shell find $(1) ! -name '.*' ! -name '*~'))
language_of = $(lastword $(subst -, ,$(1)))

$(BUILD)/stages/%/library_files.c: make/embed.sh $(call contents_of,$(wildcard stages/*/library))
	@mkdir -p $(@D)
	$(call say,embed,stages/$*/library) sh make/embed.sh stages/$*/library \
	    $(call language_of,$*)_library_files '*.$(call language_of,$*)' >$@

$(BUILD)/driver/explorer/page_files.c: make/embed.sh $(call contents_of,driver/explorer/page)
	@mkdir -p $(@D)
	$(call say,embed,driver/explorer/page) sh make/embed.sh driver/explorer/page page_files '*' >$@

$(BUILD)/%_files.o: $(BUILD)/%_files.c base/support/embedded.h
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -c -o $@ $<

.PRECIOUS: $(BUILD)/stages/%/library_files.c
