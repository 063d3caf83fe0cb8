# shellcheck shell=bash
# Sets up a Windows JDK under Wine. Source common.sh first.

windows="${XDG_CACHE_HOME:-$HOME/.cache}/markupfx/windows"
export WINEPREFIX="$windows/prefix" WINEDEBUG=-all
# Wine would otherwise offer to download Mono and Gecko, and put entries in the desktop's menu.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='

# Sets $windows_java to a program that takes the arguments of java. Call it once there is a display.
set_up_wine() {
  if [ "$(uname -sm)" != "Linux x86_64" ]; then
    echo "Wine runs the Windows JDK only on Linux for x86-64. On Windows itself, run: mvn -Pchecks install" >&2
    exit 1
  fi
  need_packages wine wine64 fonttools fonts-dejavu-extra fonts-liberation2
  find_windows_jdk
  [ -f "$WINEPREFIX/.complete" ] || make_prefix
  # Maven takes only a program of this name, in a folder of this name.
  windows_java="$windows/bin/java"
  mkdir -p "$windows/bin"
  # Wine has no working Direct3D, and its Direct2D is so slow at text that glyphs are drawn as shapes.
  printf '#!/usr/bin/env bash\nexec wine %q %s "$@"\n' "$windows_jdk/bin/java.exe" \
    '-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dprism.order=sw -Dprism.fontSizeLimit=1' >"$windows_java"
  chmod +x "$windows_java"
}

# Sets $windows_jdk. It is version 17, as 21 crashes Wine 8 when it lists the network interfaces.
find_windows_jdk() {
  windows_jdk=${WINDOWS_JDK_HOME:-$windows/jdk/Library/lib/jvm}
  [ ! -f "$windows_jdk/bin/java.exe" ] || return 0
  if [ -n "${WINDOWS_JDK_HOME:-}" ]; then
    echo "WINDOWS_JDK_HOME is set, but $WINDOWS_JDK_HOME has no bin/java.exe." >&2
    exit 1
  fi
  if ! command -v micromamba >/dev/null; then
    echo "Missing a JDK for Windows. Install micromamba, which fetches one from conda-forge," >&2
    echo "or unpack any JDK 17 for Windows x64 and set WINDOWS_JDK_HOME to its folder." >&2
    exit 1
  fi
  echo "Fetching the JDK for Windows from conda-forge." >&2
  micromamba create -y -q -p "$windows/jdk" --platform win-64 -c conda-forge openjdk=17 >&2
}

make_prefix() {
  echo "Setting up Wine in $WINEPREFIX." >&2
  rm -rf "$WINEPREFIX"
  # Wine lists the fonts when it first starts.
  add_windows_fonts
  wine wineboot --init 2>/dev/null
  wine winecfg -v win10
  # A LOGFONT of 12 pixels and normal weight. JavaFX's "System" is this font, and Wine's choice has no italic.
  local face
  face=$(printf 'Segoe UI' | iconv -t UTF-16LE | od -An -tx1 | tr -d ' \n')
  wine reg add 'HKCU\Control Panel\Desktop\WindowMetrics' /f /v MessageFont /t REG_BINARY \
    /d "$(printf 'f4ffffff%024d900100000000000100000000%s%096d' 0 "$face" 0)" >/dev/null
  # The tests' network share, \\server\share.
  mkdir -p "$WINEPREFIX/dosdevices/unc/server/share"
  wineserver --wait
  touch "$WINEPREFIX/.complete"
}

# JavaFX looks for Windows's own fonts, by family and by file name. Free ones stand in for them.
add_windows_fonts() {
  add_font_family 'DejaVu Sans:width=87' 'Segoe UI' segoeui segoeuib segoeuii segoeuiz
  add_font_family 'DejaVu Sans:width=87' Tahoma tahoma tahomabd
  add_font_family 'DejaVu Sans Mono' Consolas consola consolab consolai consolaz
  add_font_family 'Liberation Sans' Arial arial arialbd ariali arialbi
  add_font_family 'Liberation Serif' 'Times New Roman' times timesbd timesi timesbi
  add_font_family 'Liberation Mono' 'Courier New' cour courbd couri courbi
}

# Takes a fontconfig pattern, the new family, and the files for regular, bold, italic and bold italic.
add_font_family() {
  local pattern=$1 family=$2 folder="$WINEPREFIX/drive_c/windows/Fonts" face=0 file id full
  local styles=(Regular Bold Italic 'Bold Italic') traits=(:regular :bold :italic :bold:italic)
  mkdir -p "$folder"
  for file in "${@:3}"; do
    full="$family ${styles[face]}"
    full=${full% Regular}
    local names=([1]="$family" [2]="${styles[face]}" [3]="$full" [4]="$full" [6]="${full// /}")
    {
      echo '<?xml version="1.0"?><ttFont><name>'
      for id in "${!names[@]}"; do
        echo "<namerecord nameID='$id' platformID='3' platEncID='1' langID='0x409'>${names[id]}</namerecord>"
      done
      echo '</name></ttFont>'
    } >"$folder/names.ttx"
    ttx -q -b -m "$(fc-match -f '%{file}' "$pattern${traits[face]}")" -o "$folder/$file.ttf" "$folder/names.ttx"
    face=$((face + 1))
  done
  rm "$folder/names.ttx"
}

# Takes a percentage. It holds for the programs that start after the last one has ended.
set_windows_scale() {
  wine reg add 'HKCU\Control Panel\Desktop' /f /v LogPixels /t REG_DWORD /d $(($1 * 96 / 100)) >/dev/null
  wineserver --wait
}
