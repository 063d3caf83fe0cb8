# shellcheck shell=bash
# What the scripts in this folder share. It leaves the shell in the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"

for tool in "$java" mvn node npm; do
  command -v "$tool" >/dev/null || { echo "Missing $tool: the build needs JDK 17+, Maven 3.8+ and Node 20.19+." >&2; exit 1; }
done

has() {
  case "$1" in
    libgtk-3-0) has_library libgtk-3.so.0 ;;
    libxtst6) has_library libXtst.so.6 ;;
    fonts-dejavu-core) [ -n "$(fc-list :weight=200 2>/dev/null)" ] ;;
    xvfb) command -v Xvfb >/dev/null ;;
    x11-utils) command -v xprop >/dev/null ;;
    x11-xserver-utils) command -v xmodmap >/dev/null ;;
    x11-xkb-utils) command -v setxkbmap >/dev/null ;;
    *) command -v "$1" >/dev/null || [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ] ;;
  esac
}

has_library() {
  [[ "$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p)" == *"$1"* ]]
}

# Takes Debian's package names. Installs what is missing where apt is, and names it elsewhere.
need_packages() {
  [ "$(uname)" = Linux ] || return 0
  local missing=() as_root=()
  for package in libgtk-3-0 libxtst6 fonts-dejavu-core "$@"; do
    has "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Missing system packages: ${missing[*]}" >&2
  if ! command -v apt-get >/dev/null; then
    echo "Install your distribution's packages of these names, and run this again." >&2
    exit 1
  fi
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing them with apt-get." >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends fontconfig "${missing[@]}" >&2
}

display_processes=()

# Starts an X server and a window manager that end with the script, so that real key and mouse events reach nothing else.
# Arguments go to Xvfb.
# shellcheck disable=SC2120
use_private_display() {
  [ "$(uname)" = Linux ] || return 0
  need_packages xvfb openbox xdotool x11-utils x11-xserver-utils x11-xkb-utils xclip wmctrl fonts-noto-core pango1.0-tools
  local announced
  announced=$(mktemp)
  # -r: a key must not repeat because a busy machine was slow to release it.
  Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -noreset -r "$@" 3>"$announced" 2>/dev/null &
  display_processes+=($!)
  trap 'kill "${display_processes[@]}" 2>/dev/null || true' EXIT
  wait_for Xvfb test -s "$announced"
  DISPLAY=":$(cat "$announced")"
  export DISPLAY
  unset WAYLAND_DISPLAY
  export FONTCONFIG_FILE="$PWD/config/test-fonts.conf"
  rm "$announced"
  # xdotool maps a symbol that no key has only while it presses it, which a busy program is too slow to see.
  # These spare codes have XKB names; xkbcomp merges nameless ones when a test saves the map and puts it back.
  for key in 97=dead_acute 103=dead_diaeresis 120=EuroSign 132=U1F600 149=U1F914; do
    xmodmap -e "keycode ${key%=*} = ${key#*=} ${key#*=}"
  done
  openbox >/dev/null 2>&1 &
  display_processes+=($!)
  wait_for openbox has_window_manager
}

# Sets $forks to the number of JVMs that may run tests at once, each on a display of its own. Maven makes the name of a
# JVM's display by appending its number, 1 or 2, to $displays.
# shellcheck disable=SC2034 # for the caller
use_two_private_displays() {
  forks=1 displays=:
  [ "$(uname)" = Linux ] || return 0
  local prefix=$(($$ % 5000 + 10))
  while [ -e "/tmp/.X11-unix/X${prefix}1" ] || [ -e "/tmp/.X11-unix/X${prefix}2" ]; do prefix=$((prefix + 1)); done
  forks=2 displays=":$prefix"
  use_private_display "${displays}1"
  use_private_display "${displays}2"
}

has_window_manager() {
  [[ "$(xprop -root _NET_SUPPORTING_WM_CHECK)" == *"window id"* ]]
}

wait_for() {
  local deadline=$((SECONDS + 30))
  until "${@:2}"; do
    [ $SECONDS -lt $deadline ] || { echo "$1 did not start." >&2; exit 1; }
    sleep 0.1
  done
}

# npm ci starts from nothing each time, which a quick run should not wait for.
install_engine_packages() {
  [ markup-js/node_modules/.package-lock.json -nt markup-js/package-lock.json ] ||
    npm --prefix markup-js ci --ignore-scripts --no-audit --no-fund
}

# Takes Name or Name#method, or a list that starts with one.
module_of_test() {
  local name=${1%%[#,]*} source_file
  source_file=$(find markup-{core,spelling,fx,viewer}/src/test demo-app/src/test -name "$name.java" -print -quit)
  [ -n "$source_file" ] || { echo "There is no test class $name." >&2; exit 1; }
  echo "${source_file%%/*}"
}

# Sets $jdk25, which JavaFX 23 and later need.
find_jdk25() {
  for jdk25 in ${JDK25_HOME:+"$JDK25_HOME"} /usr/lib/jvm/*-25-*; do
    [ ! -x "$jdk25/bin/java" ] || return 0
  done
  echo "No JDK 25 was found (set JDK25_HOME), so JavaFX 23 and later are not tested."
  jdk25=
  return 1
}

# Sets $gradle. Debian's is too old for a Kotlin script, so a missing one comes from conda-forge.
find_gradle() {
  gradle=$(command -v gradle) && return 0
  gradle="$PWD/.tools/gradle/bin/gradle"
  [ ! -x "$gradle" ] || return 0
  if command -v micromamba >/dev/null; then
    micromamba create -y -q -p "$PWD/.tools/gradle" -c conda-forge --no-deps gradle=9.3.1 >&2
  else
    echo "Neither gradle nor micromamba was found, so the manual's Gradle script is not tested."
    gradle=
  fi
}

# Builds a module with what it needs, unless that is up to date, and sets its class path.
build() {
  local module=$1 list="$1/target/classpath.txt"
  if [ ! -f "$list" ] || [ -n "$(find pom.xml markup-*/{pom.xml,src} markup-js/package-lock.json "$module"/{pom.xml,src} -newer "$list" -print -quit)" ]; then
    echo "Building $module..." >&2
    mvn -B -q -DskipTests -Dmaven.javadoc.skip -Dmdep.regenerateFile "${@:2}" -pl "$module" -am package >&2
  fi
  # shellcheck disable=SC2034 # for the caller
  classpath="$PWD/$module/target/classes:$(cat "$list")"
}
