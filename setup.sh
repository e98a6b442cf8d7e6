#!/usr/bin/env bash
# Installs whatever the goals need and this machine lacks, then runs make with those goals.
#
#     ./setup.sh demo
#     ./setup.sh stage1 test FILTER=loops
set -euo pipefail
cd "$(dirname "$0")"

# A probe is a command, a header (NAME.h) or a path. A dash means that there is no such package.
packages() {
    cat <<'TABLE'
purpose  probe                   apt                      dnf                brew
build    cc                      gcc                      gcc                -
build    stdio.h                 libc6-dev                glibc-devel        -
build    make                    make                     make               -
build    flex                    flex                     flex               flex
build    bison                   bison                    bison              bison
build    utf8proc.h              libutf8proc-dev          utf8proc-devel     utf8proc
build    gmp.h                   libgmp-dev               gmp-devel          gmp
build    gc.h                    libgc-dev                gc-devel           bdw-gc
build    jansson.h               libjansson-dev           jansson-devel      jansson
build    zstd.h                  libzstd-dev              libzstd-devel      zstd
build    histedit.h              libedit-dev              libedit-devel      libedit
test     CUnit/Basic.h           libcunit1-dev            CUnit-devel        cunit
lint     CUnit/Basic.h           libcunit1-dev            CUnit-devel        cunit
lint     clang-format            clang-format             clang-tools-extra  llvm
lint     clang-tidy              clang-tidy               clang-tools-extra  llvm
lint     pyflakes                pyflakes3                python3-pyflakes   -
lint     mypy                    mypy                     python3-mypy       mypy
lint     shellcheck              shellcheck               ShellCheck         shellcheck
crashes  gdb                     gdb                      gdb                gdb
cross    riscv64-linux-gnu-gcc   gcc-riscv64-linux-gnu    -                  -
cross    /usr/riscv64-linux-gnu/lib/libc.a libc6-dev-riscv64-cross -         -
cross    qemu-riscv64            qemu-user                qemu-user          -
fuzz     clang                   clang                    clang              -
fuzz     libFuzzer               libclang-rt-dev          compiler-rt        -
course   python3                 python3                  python3            python
grading  sim_c                   similarity-tester        -                  -
course   bwrap                   bubblewrap               bubblewrap         -
browser  npm                     npm                      npm                node
browser  chromium                chromium                 chromium           -
browser  dot                     graphviz                 graphviz           graphviz
docs     dot                     graphviz                 graphviz           graphviz
install  git                     git                      git                git
install  clang                   clang                    clang              -
install  groff                   groff-base               groff-base         groff
cache    ccache                  ccache                   ccache             ccache
bench    python3                 python3                  python3            python
bench    time                    time                     time               gnu-time
bench    lua5.4                  lua5.4                   lua                lua@5.4
bench    ocamlc                  ocaml-nox                ocaml              ocaml
bench    spim                    spim                     -                  spim
bench    runhugs                 hugs                     hugs98             -
TABLE
}

fail() {
    echo "setup.sh: $*" >&2
    exit 1
}

has_command() {
    type -P "$1" >/dev/null
}

purposes_of() {
    echo build
    for goal in "$@"; do
        case $goal in
        test | unit-test) echo test ;;
        crash-test) echo crashes course ;;
        cross-test) echo cross ;;
        lint | format) echo lint ;;
        bench) echo bench course grading ;;
        grader | course-test) echo course grading ;;
        mutants | mutants-fit | handout | gradescope | terminal-test) echo course ;;
        docs-test) echo course docs ;;
        install-test) echo install ;;
        cache) echo cache ;;
        browser-test) echo browser ;;
        fuzz-parsers) echo fuzz ;;
        esac
    done
}

package_manager() {
    if has_command apt-get; then
        echo apt
    elif has_command dnf; then
        echo dnf
    elif has_command brew; then
        echo brew
    fi
}

# Homebrew keeps these tools off the PATH, and its libraries where the compiler does not look.
use_homebrew() {
    local prefix
    prefix=$(brew --prefix)
    export PATH="$prefix/opt/bison/bin:$prefix/opt/flex/bin:$PATH"
    export PATH="$PATH:$prefix/opt/llvm/bin:$prefix/opt/lua@5.4/bin"
    headers=-I$prefix/include # make finds these for itself
}

is_present() {
    # shellcheck disable=SC2086 # CC and CPPFLAGS may each hold several words.
    case $1 in
    /*) [ -e "$1" ] ;;
    *.h) ${CC:-cc} ${CPPFLAGS:-} ${headers:-} -E -include "$1" -x c /dev/null ;;
    cc) ${CC:-cc} --version ;;
    # The grammars need Bison 3.6 or later, and macOS comes with 2.3.
    bison) [[ $(bison --version) =~ Bison\)\ (3\.([6-9]|[1-9][0-9])|[4-9]) ]] ;;
    libFuzzer)
        echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
            ${FUZZ_CC:-clang} -fsanitize=fuzzer,address -x c - -o /dev/null
        ;;
    pyflakes) has_command pyflakes || has_command pyflakes3 ;;
    time) env time --version || has_command gtime ;;
    lua5.4) has_command lua5.4 || [[ $(lua -v) == "Lua 5.4"* ]] ;;
    *) has_command "$1" ;;
    esac >/dev/null 2>&1 </dev/null
}

# Prints the packages to install, one a line, for a manager and a list of purposes.
missing_packages() {
    local manager=$1 purposes=$2 purpose probe apt dnf brew package
    packages | while read -r purpose probe apt dnf brew; do
        if ! grep -qw "$purpose" <<<"$purposes" || is_present "$probe"; then
            continue
        fi
        case $manager in
        apt) package=$apt ;;
        dnf) package=$dnf ;;
        brew) package=$brew ;;
        *) package=- ;;
        esac
        [ "$package" != - ] || [ "$purpose" != grading ] || continue # grading can do without
        [ "$package" != - ] ||
            fail "$probe is missing and must be installed separately (Debian's package is $apt)"
        echo "$package"
    done | sort -u
}

# For a header and a condition on its macros.
header_says() {
    # shellcheck disable=SC2086 # CC and CPPFLAGS may each hold several words.
    printf '#include <%s>\n#if !(%s)\n#error\n#endif\n' "$1" "$2" |
        ${CC:-cc} ${CPPFLAGS:-} ${headers:-} -E -x c - >/dev/null 2>&1
}

# Installing gives whatever version the system has, which may still be too old.
check_versions() {
    is_present bison || fail "Bison 3.6 or later is needed"
    header_says gc.h 'GC_VERSION_MAJOR >= 8' || fail "the Boehm collector (libgc) 8.0 or later is needed"
    header_says zstd.h 'ZSTD_VERSION_NUMBER >= 10400' || fail "Zstandard 1.4 or later is needed"
    if grep -qw course <<<"$1"; then
        python3 -c 'import sys; sys.exit(sys.version_info < (3, 9))' || fail "Python 3.9 or later is needed"
    fi
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif has_command sudo; then
        sudo "$@"
    else
        fail "there is no sudo here; ask an administrator to install those packages"
    fi
}

install_packages() {
    local manager=$1
    shift
    echo "Installing with $manager: $*"
    case $manager in
    apt)
        # One unreachable source need not stop the installation.
        as_root apt-get update -qq || true
        as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qq -y --no-install-recommends "$@"
        ;;
    dnf) as_root dnf install -y "$@" ;;
    brew) brew install "$@" ;;
    esac
}

case ${1:-} in
-h | --help)
    echo "usage: ./setup.sh [--packages] [GOAL...]"
    echo "Installs missing packages, then runs make. Try demo or test; help lists every goal."
    echo "With --packages, it only installs."
    exit
    ;;
esac

manager=$(package_manager)
if [ "$manager" = brew ]; then
    use_homebrew
fi
missing=$(missing_packages "$manager" "$(purposes_of "$@")")
if [ -n "$missing" ]; then
    # shellcheck disable=SC2086 # Each package is one word.
    install_packages "$manager" $missing
fi
check_versions "$(purposes_of "$@")"
[ "${1:-}" != --packages ] || exit 0

jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
# In parallel, `clean` would race with the goals beside it.
if [[ " $* " == *" clean "* ]]; then
    jobs=1
fi
exec make -j"$jobs" "$@"
