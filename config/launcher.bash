# Builds a module when its sources have changed, and runs it. Sourced by ./sam and ./bench, which set $root.
#
# Maven builds into target/launcher/build, apart from the modules' own target folders, and each finished build is
# copied to a folder that never changes afterwards. So neither `mvn verify` nor a rebuild disturbs a running program.

store=$root/target/launcher
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 1
}

require_java() {
  local needed="Java 17 or later is needed" version
  command -v "$java" >/dev/null || fail "$needed, but '$java' was not found. Install a JDK, or set JAVA_HOME."
  version=$("$java" -version 2>&1) || fail "$needed, but '$java' does not start: $version"
  [[ $version =~ version\ \"([0-9]+) ]] || fail "$needed, but '$java' does not tell its version."
  ((BASH_REMATCH[1] >= 17)) || fail "$needed, but '$java' is older. Install a newer JDK, or set JAVA_HOME."
}

# Runs find, with these arguments, over all that goes into a build.
find_sources() {
  (cd "$root" && find pom.xml config/launcher.bash config/training sam-*/pom.xml sam-*/src/main "$@" 2>/dev/null)
}

fingerprint() {
  find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

# Sets $build to the module's latest build. Fails if there is none, or if the sources differ from its own.
find_build() {
  local name
  [[ -f $store/$module.current ]] && read -r name <"$store/$module.current" || return 1
  build=$store/$name
  [[ -f $build/fingerprint ]] || return 1
  [[ -z $(find_sources -newer "$build/fingerprint" -print -quit) || $(fingerprint) == "$(<"$build/fingerprint")" ]]
}

# Runs a command while no other launcher of this checkout does.
locked() {
  if command -v flock >/dev/null; then
    (flock 9 && "$@" 9>&-) 9>"$store/lock"
  else
    (
      until ln -s "$$" "$store/owner" 2>/dev/null; do
        owner=$(readlink "$store/owner") && ! ps -p "$owner" >/dev/null && rm -f "$store/owner"
        sleep 1
      done
      trap 'rm -f "$store/owner"' EXIT
      "$@"
    )
  fi
}

rebuild() {
  find_build && return # Another launcher built it while this one waited.
  local previous=${build:-} output=$store/build
  command -v mvn >/dev/null || fail "Maven is needed to build the program, but 'mvn' was not found. Install Maven."
  echo "Building $module. This happens on first use and after a change to the sources." >&2
  build=$(mktemp -d "$store/$module-XXXXXX") && chmod 755 "$build" || exit 1
  fingerprint >"$build/fingerprint"
  # Maven would keep resources and libraries that have left the sources.
  rm -rf "$output"/*/dependency "$output"/*/*.jar
  find "$output"/*/classes -type f ! -name '*.class' -delete 2>/dev/null
  if ! (cd "$root" && mvn -B -q -Dstyle.color=never -Dquick -Dlauncher -Dmaven.test.skip -pl "$module" -am package) \
    </dev/null >"$store/maven.log" 2>&1; then
    cat "$store/maven.log" >&2
    rm -rf "$build"
    fail "the build failed; Maven's messages are above. It needs a whole JDK and, the first time, the network."
  fi
  cp "$output/$module"/dependency/*.jar "$output/$module/$module"-*.jar "$build" || exit 1
  command -v "$java" >"$build/java"
  archive_classes </dev/null >/dev/null 2>&1
  rm -rf "$build/training"
  echo "${build##*/}" >"$store/$module.next" && mv -f "$store/$module.next" "$store/$module.current" || exit 1
  # A replaced build stays for two hours, for the programs that still run from it.
  [[ -d $previous ]] && touch "$previous"
  find "$store" -maxdepth 1 -type d -name "$module-*" -mmin +120 -exec rm -rf {} +
  return 0
}

# Runs the program with these arguments, and lists the classes that it loads. For a script's own function `train`.
record() {
  "$java" -XX:DumpLoadedClassList="$build/training/$((++recorded)).list" "${flags[@]}" -cp "$build/*" "$main" "$@"
}

# Stores the classes that the training runs load, ready parsed. Without the archive the program only starts more slowly.
archive_classes() {
  declare -F train >/dev/null || return 0
  local recorded=0
  mkdir "$build/training"
  train
  # Each run numbers its classes from 0, so the numbers would clash.
  sed 's/ id: [0-9]*$//' "$build"/training/*.list | awk '!seen[$0]++' >"$build/training/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$build/training/classes" -XX:SharedArchiveFile="$build/training/archive" \
    -cp "$build/*" && mv "$build/training/archive" "$build/classes.jsa"
}

# launch MODULE MAIN_CLASS ARGUMENT...
launch() {
  local module=$1 main=$2 build options flags built_with
  shift 2
  [[ $root != *:* ]] || fail "Java cannot run from a folder whose path has a colon: $root"
  read -r -d '' -a options <<<"${JAVA_OPTS:-} ${SAM_JAVA_OPTS:-}"
  flags=("@$root/config/jvm.options")
  [[ $module != sam-cli ]] || case ${1:-} in
    fit | check | init | plugins | schema | report | help | -* | '') flags+=("@$root/config/jvm-short.options") ;;
  esac
  # The JVM refuses to start when two collectors are chosen.
  [[ "${options[*]:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" =~ \+Use[A-Za-z0-9]+GC ]] ||
    flags+=(-XX:+UseSerialGC)

  if ! find_build; then
    require_java
    mkdir -p "$store" 2>/dev/null && [[ -w $store ]] || fail "the program must be built, but $store cannot be written."
    locked rebuild || exit 1
    build=$store/$(<"$store/$module.current")
  fi
  read -r built_with <"$build/java"
  [[ $(command -v "$java") == "$built_with" ]] || require_java
  [[ ! -f $build/classes.jsa ]] || flags+=(-XX:SharedArchiveFile="$build/classes.jsa" -Xshare:auto '-Xlog:cds*=off')

  # In the C locale, Java 17 cannot open a file whose name is not ASCII.
  local locale=()
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) locale=(LC_ALL=C.UTF-8) ;; esac
  exec env "${locale[@]}" "$java" "${flags[@]}" -Dsam.root="$root" "${options[@]}" -cp "$build/*" "$main" "$@"
}
