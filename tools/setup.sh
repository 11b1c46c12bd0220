# shellcheck shell=sh
# The set-up that tools/run and tools/test share. They set $root, then source this file.
# It reports on standard error only, so that a command's own output can be piped.

venv=${root:?}/.venv

# What Qt's wheel takes from the system, as library:Debian package.
system_libraries='
libEGL.so.1:libegl1
libGL.so.1:libgl1
libX11-xcb.so.1:libx11-xcb1
libbrotlidec.so.1:libbrotli1
libdbus-1.so.3:libdbus-1-3
libfontconfig.so.1:libfontconfig1
libfreetype.so.6:libfreetype6
libglib-2.0.so.0:libglib2.0-0
libgssapi_krb5.so.2:libgssapi-krb5-2
libxcb-cursor.so.0:libxcb-cursor0
libxcb-icccm.so.4:libxcb-icccm4
libxcb-image.so.0:libxcb-image0
libxcb-keysyms.so.1:libxcb-keysyms1
libxcb-randr.so.0:libxcb-randr0
libxcb-render-util.so.0:libxcb-render-util0
libxcb-render.so.0:libxcb-render0
libxcb-shape.so.0:libxcb-shape0
libxcb-shm.so.0:libxcb-shm0
libxcb-sync.so.1:libxcb-sync1
libxcb-util.so.1:libxcb-util1
libxcb-xfixes.so.0:libxcb-xfixes0
libxcb-xkb.so.1:libxcb-xkb1
libxkbcommon-x11.so.0:libxkbcommon-x11-0
libxkbcommon.so.0:libxkbcommon0
libzstd.so.1:libzstd1
'

# What tools/debian_root.py and tools/image call, as program:Debian package.
debian_root_programs='mmdebstrap:mmdebstrap arch-test:arch-test ip:iproute2'
# shellcheck disable=SC2034
image_programs="$debian_root_programs mksquashfs:squashfs-tools mcopy:mtools mkfs.fat:dosfstools
syslinux:syslinux sfdisk:fdisk mke2fs:e2fsprogs"

say() { printf 'set-up: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# The packages of the libraries that are missing. Off Linux, Qt's wheel brings all it needs.
missing_libraries() {
    [ "$(uname -s)" = Linux ] || return 0
    installed=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
    for entry in $system_libraries; do
        case $installed in
            *"${entry%:*} "*) ;;
            *) printf '%s ' "${entry#*:}" ;;
        esac
    done
}

# The packages of the programs that are missing, each given as program:Debian package.
missing_programs() {
    [ "$(uname -s)" = Linux ] || return 0
    for entry in "$@"; do
        have "${entry%:*}" || printf '%s ' "${entry#*:}"
    done
}

is_root() { [ "$(id -u)" = 0 ]; }

may_use_apt() {
    is_root && return
    have sudo || return
    sudo -n true 2>/dev/null && return
    [ -t 0 ] && sudo -v -p "set-up: password of %p, to install $*: "
}

apt_get() {
    set -- env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 "$@"
    is_root || set -- sudo "$@"
    "$@" </dev/null >/dev/null
}

# Installs Debian packages, or says how to and fails.
install_system_packages() {
    [ $# -gt 0 ] || return 0
    if ! have apt-get; then
        say "install your system's equivalents of these Debian packages: $*"
        return 1
    fi
    if may_use_apt "$@"; then
        say "installing $*"
        apt_get update || true # One dead source must not block the others.
        apt_get install -y --no-install-recommends "$@" && return
    fi
    say "system packages are missing; run: sudo apt-get update && sudo apt-get install $*"
    return 1
}

find_python() {
    for python in ${PYTHON:+"$PYTHON"} python3 python3.14 python3.13 python3.12 python3.11; do
        "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && return
        [ -z "${PYTHON:-}" ] || break
    done
    found=$("${PYTHON:-python3}" -V 2>&1) || found=none
    die "Python 3.11 or newer is needed (found: $found); install it, or name it in PYTHON"
}

create_venv() {
    find_python
    if ! "$python" -c 'import ensurepip, venv' 2>/dev/null; then
        say "$python lacks its venv module"
        version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])')
        install_system_packages "python$version-venv" || exit 1
    fi
    say "creating $venv"
    "$python" -m venv --clear "$venv" >&2 || die "could not create $venv"
    printf '%s\n' "$root" >"$venv/made-for"
}

# $1 is "" or an extra, such as "[dev]". A copy of pyproject.toml records what has been installed from it.
install_python_packages() {
    # A virtual environment survives neither a move nor the removal of its Python.
    if [ ! -x "$venv/bin/python" ] || [ "$(cat "$venv/made-for" 2>/dev/null)" != "$root" ]; then
        create_venv
    fi
    cmp -s "$root/pyproject.toml" "$venv/installed$1.toml" && return
    say "installing the Python packages; this takes a minute, once"
    (cd "$root" && "$venv/bin/python" -m pip install -q --disable-pip-version-check -e ".$1") \
        </dev/null >&2 || die "pip could not install the packages; its reason is above"
    cp "$root/pyproject.toml" "$venv/installed.toml"
    cp "$root/pyproject.toml" "$venv/installed$1.toml"
}

# set_up EXTRAS [PROGRAM:PACKAGE]...
set_up() (
    # An EVC and a display are often started together; the second waits for the first.
    if have flock; then flock 9 || true; fi
    install_python_packages "$1"
    shift
    # Without them the commands that need no window still work.
    # shellcheck disable=SC2046
    install_system_packages $(missing_libraries) $(missing_programs "$@") || true
) 9<"$root/tools/setup.sh"

# run_as_root PACKAGE_IN_TOOLS "PROGRAM:PACKAGE..." [ARGUMENT]...; it does not return.
run_as_root() {
    package=$1 programs=$2
    shift 2
    is_root || die "this installs Debian in a folder, which only root may do; run it with sudo"
    # shellcheck disable=SC2086
    set_up "[dev]" $programs
    # shellcheck disable=SC2086
    [ -z "$(missing_programs $programs)" ] || exit 1
    PYTHONPATH=$root/tools exec "$venv/bin/python" -m "$package" "$@"
}
