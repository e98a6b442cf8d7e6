# How sources become build/ladder.

objects_of = $(patsubst %.c,$(BUILD)/%.o,$(1))

# What a language brings: its stage's passes and library, its scanner and parser, and its interpreter.
language_objects = $(call objects_of,$(wildcard stages/*-$(1)/*.c stages/*-$(1)/*/*.c semantics/$(1)*.c \
    driver/generators/$(1).c driver/repl/$(1).c driver/explorer/$(1).c)) \
    $(patsubst %,$(BUILD)/%_files.o,$(wildcard stages/*-$(1)/library)) \
    $(BUILD)/grammars/$(1).scanner.o $(BUILD)/grammars/$(1).parser.o

SHARED_SOURCES := $(wildcard base/*.c grammars/*.c target/*.c target/*/*.c) \
    $(filter-out $(LANGUAGES:%=semantics/%%),$(wildcard semantics/*.c)) \
    $(filter-out driver/main.c driver/languages.c $(LANGUAGES:%=driver/generators/%.c) \
    $(LANGUAGES:%=driver/repl/%.c) $(LANGUAGES:%=driver/explorer/%.c),\
    $(wildcard driver/*.c driver/*/*.c))

# Everything but `main`, so that the unit tests can link with it too.
OBJECTS := $(call objects_of,$(SHARED_SOURCES)) $(BUILD)/stage$(TOP_STAGE)/languages.o \
    $(BUILD)/driver/explorer/page_files.o \
    $(foreach language,$(wordlist 1,$(TOP_STAGE),$(LANGUAGES)),$(call language_objects,$(language)))

# build/ladder is whichever stage was asked for last.
.PHONY: always
$(LADDER): $(BUILD)/stage$(TOP_STAGE)/ladder always
	@[ $@ -ef $< ] || ln -f $< $@ 2>/dev/null || cp -f $< $@

$(BUILD)/stage$(TOP_STAGE)/ladder: $(BUILD)/driver/main.o $(OBJECTS)
	$(call say,link,$(LADDER)) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# The table of languages is the one file that knows how many stages there are.
$(BUILD)/stage%/languages.o: driver/languages.c $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -DLADDER_STAGES=$* -MMD -MP -c -o $@ $<

$(BUILD)/%.o: %.c $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/grammars/%.parser.c: grammars/%.y $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,bison,$<) $(BISON) -Wall -Werror=conflicts-sr,conflicts-rr -d -o $@ $<

# A scanner takes its token numbers from the parser's header.
$(BUILD)/grammars/%.scanner.c: grammars/%.l $(BUILD)/grammars/%.parser.c
	$(call say,flex,$<) $(FLEX) -o $@ $<

$(BUILD)/grammars/%.o: WARNINGS += $(if $(filter $(BUILD)/%,$<),$(GENERATED_CODE_WARNINGS))
GENERATED_CODE_WARNINGS := -Wno-unused -Wno-unused-parameter -Wno-sign-compare

$(BUILD)/grammars/%.o: $(BUILD)/grammars/%.c
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -MMD -MP -c -o $@ $<

.PRECIOUS: $(BUILD)/grammars/%.parser.c $(BUILD)/grammars/%.scanner.c

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
