# Starts the JVM. Shared by the launchers of a checkout (see launcher.bash) and of the zip, which set $root.
# The functions take the class in $main, and the folder of its jars in $jars.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 1
}

[[ $root != *:* ]] || fail "Java cannot run from a folder whose path has a colon: $root"

# In the C locale, Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac 2>/dev/null

# Sets $java_version. Unlike -version, -fullversion starts no JVM.
require_java() {
  local needed="Java 17 or later is needed"
  command -v "$java" >/dev/null || fail "$needed, but '$java' was not found. Install Java, or set JAVA_HOME."
  java_version=$("$java" -fullversion 2>&1) || fail "$needed, but '$java' does not start: $java_version"
  [[ $java_version =~ version\ \"([0-9]+) ]] || fail "$needed, but '$java' does not tell its version."
  ((BASH_REMATCH[1] >= 17)) || fail "$needed, but '$java' is older. Install a newer Java, or set JAVA_HOME."
}

# Sets $flags for a command of the program, and $options to the user's own.
choose_flags() {
  read -r -d '' -a options <<<"${JAVA_OPTS:-} ${SAM_JAVA_OPTS:-}"
  flags=("@$root/config/jvm.options")
  [[ $main != sam.cli.Main ]] || case ${1:-} in
    fit | check | init | plugins | schema | report | completion | help | -* | '') flags+=("@$root/config/jvm-short.options") ;;
  esac
  # The JVM refuses to start when two collectors are chosen.
  [[ "${options[*]:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" =~ \+Use[A-Za-z0-9]+GC ]] ||
    flags+=(-XX:+UseSerialGC)
}

# archive_classes FILE: stores the classes that two fits load, ready parsed. Without the archive the program only starts more slowly.
archive_classes() (
  [[ $main == sam.cli.Main ]] && work=$(mktemp -d "$1-XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  choose_flags fit
  for model in examples/glimmerfish config/training/model.yaml; do
    "$java" -XX:DumpLoadedClassList="$work/${model##*/}.list" "${flags[@]}" -cp "$jars/*" "$main" fit "$root/$model" --out "$work/result"
  done
  # Each run numbers its classes from 0, so the numbers would clash.
  sed 's/ id: [0-9]*$//' "$work"/*.list | awk '!seen[$0]++' >"$work/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" -cp "$jars/*" &&
    mv -f "$work/archive" "$1"
) </dev/null >/dev/null 2>&1

# start ARCHIVE ARGUMENT...: the archive need not exist.
start() {
  local archive=$1 flags options
  shift
  choose_flags "${1:-}"
  [[ ! -s $archive ]] || flags+=(-XX:SharedArchiveFile="$archive" -Xshare:auto '-Xlog:cds*=off')
  exec "$java" "${flags[@]}" -Dsam.root="$root" "${options[@]}" -cp "$jars/*" "$main" "$@"
}
