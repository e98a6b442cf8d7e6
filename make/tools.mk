# The tools and libraries that the build needs.

# Homebrew keeps its Bison and Flex off the path, and macOS's own are too old.
HOMEBREW := $(firstword $(wildcard /opt/homebrew /usr/local/Homebrew/..))
ifneq ($(HOMEBREW),)
export PATH := $(HOMEBREW)/opt/bison/bin:$(HOMEBREW)/opt/flex/bin:$(PATH)
CPPFLAGS += -I$(HOMEBREW)/include
LDFLAGS += -L$(HOMEBREW)/lib
endif

BISON ?= bison
FLEX ?= flex

# What keeps older students' files building. A handout hides the folder.
FORWARDERS := $(wildcard forwarders .forwarders)

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow
# Fused multiply-add would round differently from the machine that we simulate.
# -g1 keeps the lines that a crash report needs. With -fgnu89-inline, a function that is `inline` but
# not `static` links even when the compiler does not inline it.
LADDER_CFLAGS = -std=c11 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -ffp-contract=off -g1 -fgnu89-inline \
    -I. -I$(BUILD) $(addprefix -I,$(FORWARDERS) $(BUILD)/forwarders) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LIBRARIES = $(call probed,backtrace-library) -lutf8proc -lgmp -lgc -ljansson -lzstd -ledit -lm -ldl -pthread

# $(call need,COMMAND,PACKAGE) stops a recipe with one line if the command is missing.
need = command -v $(firstword $(1)) >/dev/null 2>&1 || \
    { echo "$(firstword $(1)) is missing: run ./setup.sh, or install the package $(2)" >&2; exit 1; }

# $(call need_header,HEADER,PACKAGE) does the same for a library.
need_header = $(CC) $(CPPFLAGS) -E -include $(1) -x c /dev/null >/dev/null 2>&1 || \
    { echo "$(1) is missing: run ./setup.sh, or install the package $(2)" >&2; exit 1; }

# $(call quote,TEXT) is one word for the shell.
quote = '$(subst ','\'',$(1))'

# $(call update,FILE) ends a pipeline. It leaves the file alone if it would not change.
update = cat >$(1).new && { cmp -s $(1).new $(1) && rm $(1).new || mv $(1).new $(1); }

# Everything is built again when one of these changes.
SETTINGS := CC=$(CC) CPPFLAGS=$(CPPFLAGS) CFLAGS=$(CFLAGS) LDFLAGS=$(LDFLAGS)

.PHONY: always
$(BUILD)/settings: always
	@mkdir -p $(@D) && printf '%s\n' $(call quote,$(SETTINGS)) | $(call update,$@)

# These have the compiler call base/support/fence.c before each load and store. GCC and Clang spell them
# differently. With neither, as under the whole of AddressSanitizer, the build goes without.
BOUNDS_FLAGS := -DCHECKS_BOUNDS -fsanitize=kernel-address -fno-optimize-sibling-calls -U_FORTIFY_SOURCE \
    -D_FORTIFY_SOURCE=0 $(foreach name,memset memcpy memmove,-D$(name)=checked_$(name))
BOUNDS_SETTINGS := asan-instrumentation-with-call-threshold=0 asan-stack=0 asan-globals=0
GCC_BOUNDS_FLAGS := $(BOUNDS_FLAGS) -fsanitize=bounds $(BOUNDS_SETTINGS:%=--param=%)
CLANG_BOUNDS_FLAGS := $(BOUNDS_FLAGS) -fsanitize=array-bounds $(BOUNDS_SETTINGS:%=-mllvm -%)

# The flags will do if code that is compiled with them links with base/support/fence.c, and runs.
try_bounds_flags = echo 'int main(int n, char **words) { int a[2] = {0}; return a[n] + !words[0][0]; }' | \
    $(CC) $(CPPFLAGS) $(CFLAGS) $(1) -Werror -x c -c -o $(BUILD)/probe.o - && \
    $(CC) -I. $(CFLAGS) $(LDFLAGS) -o $(BUILD)/probe $(BUILD)/probe.o base/support/fence.c && \
    $(BUILD)/probe && echo '$(1)'

# Clang can use GCC's libbacktrace, once it is told where the header is.
BACKTRACE_FLAGS = -DHAS_LIBBACKTRACE \
    -idirafter $(call quote,$(dir $(shell $(CC) -print-file-name=libbacktrace.a))include)
try_libbacktrace = echo 'int main(void) { return !backtrace_create_state(0, 0, 0, 0); }' | \
    $(CC) $(CPPFLAGS) $(CFLAGS) $(BACKTRACE_FLAGS) $(LDFLAGS) -include backtrace.h \
    -o $(BUILD)/probe -x c - -lbacktrace && echo -lbacktrace

# $(call probed,NAME) is what the recipe below found, so it is for use in later recipes.
probed = $(shell cat $(BUILD)/$(1) 2>/dev/null)

$(BUILD)/forwarders/made: $(FORWARDERS:%=%/moved.txt)
	@rm -rf $(@D) && mkdir -p $(@D) && sed -n '/^[^#].*\.h$$/p' $^ </dev/null | while read -r old new; do \
	    mkdir -p $(@D)/$${old%/*} && echo "#include \"$$new\"" >$(@D)/$$old; done && touch $@

$(BUILD)/tools-found: make/tools.mk $(BUILD)/settings $(BUILD)/forwarders/made
	@$(call need,$(CC),gcc)
	@$(call need,$(FLEX),flex)
	@$(call need,$(BISON),bison)
	@$(call need_header,utf8proc.h,libutf8proc-dev)
	@$(call need_header,gmp.h,libgmp-dev)
	@$(call need_header,gc.h,libgc-dev)
	@$(call need_header,jansson.h,libjansson-dev)
	@$(call need_header,zstd.h,libzstd-dev)
	@$(call need_header,histedit.h,libedit-dev)
	@{ $(call try_bounds_flags,$(GCC_BOUNDS_FLAGS)) || { $(call try_bounds_flags,$(CLANG_BOUNDS_FLAGS)); }; } \
	    >$(BUILD)/bounds-flags 2>/dev/null || $(if $(findstring -fsanitize=,$(CFLAGS)),:,\
	    echo 'note: this C compiler cannot check bounds, so overruns of arrays will go unseen' >&2)
	@{ $(try_libbacktrace); } >$(BUILD)/backtrace-library 2>/dev/null || \
	    echo 'note: libbacktrace is missing, so a crash will be reported without its line' >&2
	@{ $(BISON) -Wcounterexamples --version >/dev/null && echo -Wcounterexamples; } \
	    >$(BUILD)/bison-flags 2>/dev/null || : it is new in Bison 3.7
	@rm -f $(BUILD)/probe $(BUILD)/probe.o && touch $@

# Recipes say one short line; `make V=1` shows the commands.
ifeq ($(V),1)
say :=
else
say = @printf '  %-6s %s\n' '$(1)' '$(2)';
endif
