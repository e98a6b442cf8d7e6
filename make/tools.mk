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

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow
# Fused multiply-add would round differently from the machine that we simulate.
LADDER_CFLAGS = -std=c11 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -ffp-contract=off -I. -I$(BUILD) -Iforwarders \
    $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LIBRARIES := -lutf8proc -lgmp -lgc -ljansson -lzstd -ledit -lm -ldl -pthread

# $(call need,COMMAND,PACKAGE) stops a recipe with one line if the command is missing.
need = command -v $(firstword $(1)) >/dev/null 2>&1 || \
    { echo "$(firstword $(1)) is missing: run ./setup.sh, or install the package $(2)" >&2; exit 1; }

# $(call need_header,HEADER,PACKAGE) does the same for a library.
need_header = $(CC) $(CPPFLAGS) -E -include $(1) -x c /dev/null >/dev/null 2>&1 || \
    { echo "$(1) is missing: run ./setup.sh, or install the package $(2)" >&2; exit 1; }

$(BUILD)/tools-found: make/tools.mk
	@$(call need,$(CC),gcc)
	@$(call need,$(FLEX),flex)
	@$(call need,$(BISON),bison)
	@$(call need_header,utf8proc.h,libutf8proc-dev)
	@$(call need_header,gmp.h,libgmp-dev)
	@$(call need_header,gc.h,libgc-dev)
	@$(call need_header,jansson.h,libjansson-dev)
	@$(call need_header,zstd.h,libzstd-dev)
	@$(call need_header,histedit.h,libedit-dev)
	@mkdir -p $(@D) && touch $@

# Recipes say one short line; `make V=1` shows the commands.
ifeq ($(V),1)
say :=
else
say = @printf '  %-6s %s\n' '$(1)' '$(2)';
endif
