#!/bin/sh
# Looks at your work as the grader will. `make stageN test` and `make submit` run it.
#
#     review.sh files FILE...         lists what to hand in: those files, and your helpers
#     review.sh changes FILE...       warns of changes that the grader will not use
#     review.sh calls BUILD FILE...   fails if your code uses something that the grader refuses
set -eu
export LC_ALL=C

# Each line has the checksum, the length and the name of a file as it was handed out.
GIVEN=assignment/given.txt

# The files that a build reads, and that were not handed out.
new_files() {
    find base driver grammars semantics stages target -type f ! -name '.*' \
        \( -name '*.[chly]' -o -name '*.inc' \) | sort |
        awk -v assigned=" $* " 'NR == FNR { given[$3]; next } !($0 in given) && !index(assigned, " " $0 " ")' $GIVEN -
}

# A helper is a C file or a header in a folder that holds an assigned file, or in a stage's subfolder.
helper_pattern() {
    folders=$(for file in "$@"; do dirname "$file"; done | sed 's|^stages/.*|&(/[A-Za-z0-9_+-]+)?|' | sort -u | paste -sd '|' -)
    printf '%s\n' "^($folders)/[A-Za-z0-9_+][A-Za-z0-9_+.-]*\\.(c|h|inc)\$"
}

files() {
    printf '%s\n' "$@"
    new_files "$@" | grep -E "$(helper_pattern "$@")" || :
}

changes() {
    cut -d ' ' -f 3 $GIVEN | xargs cksum 2>/dev/null | grep -vxFf - $GIVEN | while read -r sum length file; do
        # Git may have changed the line ends, which is no matter.
        [ -f "$file" ] && [ "$(tr -d '\r' <"$file" | cksum)" = "$sum $length" ] ||
            echo "warning: you have changed $file, but the grader will use the handout's"
    done
    new_files "$@" | grep -vE "$(helper_pattern "$@")" | while read -r file; do
        echo "warning: the grader will not use $file; put a helper beside your own files, with a plain name"
    done
}

# On macOS each name starts with an underscore.
symbols() {
    xargs nm -g -P -A | if [ "$(uname)" = Darwin ]; then sed 's/: _/: /'; else cat; fi
}

calls() {
    build=$1
    shift
    {
        awk '$1 == "refuse" { sub(/#.*/, ""); for (i = 3; i <= NF; i++) print "refused", $i }' assignment/parts.txt
        find "$build/driver" "$build/semantics" "$build/target" -name '*.o' | symbols |
            awk '$3 != "U" { print "absent", $2 }'
        files "$@" | sed -n "s|^\(.*\)\.c\$|$build/\1.o|p; s|^\(.*\)\.y\$|$build/\1.parser.o|p" | symbols |
            awk -v skip=${#build} '$3 == "U" { print "used", $2, substr($1, skip + 2) }'
    } | awk '
        $1 != "used" { kind[$2] = $1; next }
        { sub(/\.parser\.o:$/, ".y", $3); sub(/\.o:$/, ".c", $3) }
        kind[$2] == "absent" { why = "is not in the grader, which has no interpreters" }
        kind[$2] == "refused" || $2 ~ /_PIPELINE$/ { why = "would do a part'\''s job for it" }
        why { print "error: " $3 " uses `" $2 "`, which " why; why = ""; status = 1 }
        END { exit status }'
}

action=$1
shift
case $action in
files) files "$@" ;;
changes) changes "$@" >&2 ;;
calls) calls "$@" >&2 ;;
esac
