# How sources become build/ladder.

objects_of = $(patsubst %.c,$(BUILD)/%.o,$(1))

# What a language brings: its stage's passes and library, its scanner and parser, and its interpreter.
sources_in = $(wildcard $(foreach folder,$(1),$(folder)/*.c $(folder)/*/*.c))
language_objects = $(call objects_of,$(call sources_in,stages/*-$(1) semantics/$(1) grammars/$(1)) \
    $(wildcard driver/generators/$(1).c driver/repl/$(1).c driver/explorer/$(1).c)) \
    $(patsubst %,$(BUILD)/%_files.o,$(wildcard stages/*-$(1)/library)) \
    $(BUILD)/grammars/$(1).scanner.o $(BUILD)/grammars/$(1).parser.o

SHARED_SOURCES := $(filter-out driver/main.c driver/languages.c $(foreach language,$(LANGUAGES),\
    semantics/$(language)/% grammars/$(language)/% driver/%/$(language).c),\
    $(call sources_in,base grammars semantics target target/runtime/heap driver))

# Everything but `main`, so that the unit tests can link with it too.
OBJECTS := $(call objects_of,$(SHARED_SOURCES)) $(BUILD)/stage$(TOP_STAGE)/languages.o \
    $(BUILD)/driver/explorer/page_files.o \
    $(foreach language,$(wordlist 1,$(TOP_STAGE),$(LANGUAGES)),$(call language_objects,$(language)))

# The files whose every load and store is checked (docs/crashes.md). Checks slow a pass down, so
# outside a student's repository they are only for `make stageN`, and only where there are exercises.
CHECK_BOUNDS ?= $(if $(ASSIGNED_STAGE)$(if $(filter install,$(MAKECMDGOALS)),,$(NAMED_STAGES)),yes,no)
CHECKABLE_FILES := $(if $(ASSIGNED_STAGE),$(wildcard stages/*/*.c stages/*/*/*.c),\
    $(shell grep -rl --include='*.c' '^ *// exercise' stages))
CHECKED_FILES := $(if $(filter yes,$(CHECK_BOUNDS)),$(CHECKABLE_FILES)) tests/crashes/%

# $(call flags_for,FILE,CHECKED_FILES)
flags_for = $(LADDER_CFLAGS) -iquote $(BUILD)/forwarders/$(dir $(1)) \
    $(if $(filter stages/%,$(1)),$(if $(FORWARDERS),-include old_names.h)) $(if $(filter $(2),$(1)),$(call probed,bounds-flags))

$(call objects_of,$(CHECKABLE_FILES)): $(BUILD)/checks-bounds
$(BUILD)/checks-bounds: always
	@mkdir -p $(@D) && echo '$(CHECK_BOUNDS)' | $(call update,$@)

$(BUILD)/base/support/fence.o: LADDER_CFLAGS += $(if $(ASSIGNED_STAGE),-DALWAYS_FENCED)

$(BUILD)/driver/crashes/lines.o $(BUILD)/lint/driver/crashes/lines.tidy: \
    LADDER_CFLAGS += $(if $(call probed,backtrace-library),$(BACKTRACE_FLAGS))

# build/ladder is whichever stage was asked for last.
$(LADDER): $(BUILD)/stage$(TOP_STAGE)/ladder $(BUILD)/compile_commands.json always
	@[ $@ -ef $< ] || ln -f $< $@ 2>/dev/null || cp -f $< $@

$(BUILD)/stage$(TOP_STAGE)/ladder: $(BUILD)/driver/main.o $(OBJECTS)
	$(call say,link,$(LADDER)) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# The table of languages is the one file that knows how many stages there are.
$(BUILD)/stage%/languages.o: driver/languages.c $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -DLADDER_STAGES=$* -MMD -MP -c -o $@ $<

$(BUILD)/%.o: %.c $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,cc,$<) $(CC) $(call flags_for,$<,$(CHECKED_FILES)) -MMD -MP -c -o $@ $<

$(BUILD)/grammars/%.parser.c: grammars/%.y $(BUILD)/tools-found
	@mkdir -p $(@D)
	$(call say,bison,$<) $(BISON) -Wall $(call probed,bison-flags) \
	    -Werror=conflicts-sr,conflicts-rr -d -o $@ $<

# A scanner takes its token numbers from the parser's header.
$(BUILD)/grammars/%.scanner.c: grammars/%.l $(BUILD)/grammars/%.parser.c
	$(call say,flex,$<) $(FLEX) -o $@ $<

# Bendu's layout rule also needs the token numbers in the parser's header.
$(BUILD)/grammars/bendu/layout.o: $(BUILD)/grammars/bendu.parser.c

$(BUILD)/grammars/%.o: WARNINGS += $(if $(filter $(BUILD)/%,$<),$(GENERATED_CODE_WARNINGS))
GENERATED_CODE_WARNINGS := -Wno-unused -Wno-unused-parameter -Wno-sign-compare

$(BUILD)/grammars/%.o: $(BUILD)/grammars/%.c
	$(call say,cc,$<) $(CC) $(LADDER_CFLAGS) -MMD -MP -c -o $@ $<

.PRECIOUS: $(BUILD)/grammars/%.parser.c $(BUILD)/grammars/%.scanner.c

# Three lines of shell words: the compiler, its flags for FILE in a student's repository, and what
# follows the objects in a link.
.PHONY: print-flags
print-flags: $(BUILD)/tools-found ## show the compiler, its flags for FILE=path.c, and the flags for linking
	@printf '%s\n' $(call quote,$(CC)) $(call quote,$(strip $(call flags_for,$(FILE),stages/%))) \
	    $(call quote,$(strip $(CFLAGS) $(LDFLAGS) $(LIBRARIES)))

# Tells an editor how each file is compiled. clangd looks for it in build/.
define COMPILE_COMMANDS_AWK
function json(text,    out, i, c) {
    for (i = 1; i <= length(text); i++)
        out = out ((c = substr(text, i, 1)) in escape ? escape[c] : c)
    return "\"" out "\""
}
BEGIN {
    for (i = 1; i < 32; i++)
        escape[sprintf("%c", i)] = sprintf("\\u%04x", i)
    escape["\""] = "\\\""
    escape["\\"] = "\\\\"
    folder = json(ENVIRON["FOLDER"])
    command = json(ENVIRON["COMMAND"] " -c ")
    sub(/"$$/, "", command)
    print "["
    for (i = 1; i < ARGC; i++)
        printf "{\"directory\": %s, \"file\": %s, \"command\": %s%s}%s\n", folder, json(ARGV[i]),
            command, substr(json(ARGV[i]), 2), (i + 1 < ARGC ? "," : "")
    print "]"
}
endef

$(BUILD)/compile_commands.json: export AWK_PROGRAM = $(COMPILE_COMMANDS_AWK)
$(BUILD)/compile_commands.json: always
	@mkdir -p $(@D) && FOLDER="$$PWD" COMMAND=$(call quote,$(CC) $(LADDER_CFLAGS) -DLADDER_STAGES=$(TOP_STAGE)) \
	    LC_ALL=C awk "$$AWK_PROGRAM" $(wildcard tests/unit/*.c \
	    $(foreach top,base driver grammars semantics stages target,$(top)/*.c $(top)/*/*.c $(top)/*/*/*.c)) | \
	    $(call update,$@)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
