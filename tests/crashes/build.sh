# shellcheck shell=sh
# Tries the makefiles in a copy that has only a few sources. ROOT is the top of the repository.
folder='a "b" \c	é'"'"
mkdir -p "$folder/grammars" "$folder/stages/1-bella"
cp -R "$ROOT/Makefile" "$ROOT/make" "$ROOT/base" "$folder"
cd "$folder" || exit
unset MAKEFLAGS MAKELEVEL BUILD

build() {
    make "$@" >"$OUTPUT" 2>"$ERRORS"
    # shellcheck disable=SC2034 # status_is reads it.
    status=$?
}

begin 'a change of compiler or flags builds again, and nothing else does'
for setting in CFLAGS=-O0 "CPPFLAGS=-DWORDS='\"a b\"'" LDFLAGS=-L. "CC=${CC:-cc} -pipe"; do
    build build/base/support/pages.o
    build build/base/support/pages.o "$setting"
    output_contains base/support/pages.c
    build build/base/support/pages.o "$setting"
    status_is 0
    output_lacks base/support/pages.c
done

begin 'compile_commands.json is JSON, and its commands work'
build build/compile_commands.json "CPPFLAGS=-DWORDS='\"a b\"'"
holds python3 -c 'import json, subprocess
entry, = [e for e in json.load(open("build/compile_commands.json")) if e["file"] == "base/support/pages.c"]
subprocess.run(entry["command"], shell=True, cwd=entry["directory"], check=True)'
holds [ -f pages.o ]

begin 'with the printed flags, an inline function that is not static links'
write stages/1-bella/own.c 'inline int twice(int n) { return 2 * n; }' \
    'int main(int count, char **words) { return twice(count) - 2 + !words[0]; }'
build print-flags FILE=stages/1-bella/own.c CFLAGS=-O0
{ read -r compiler && read -r flags && read -r link_flags; } <"$OUTPUT"
holds eval "$compiler $flags -c stages/1-bella/own.c"
holds eval "$compiler -I. -o own own.o base/support/fence.c $link_flags"
holds ./own

begin 'a conflict in a grammar comes with an example'
write grammars/sums.y '%%' "sum: sum '+' sum | 'n';"
build build/grammars/sums.parser.c
status_is 2
bison --version | grep -q ') 3\.6' || errors_contain "Example: sum '+' sum"
