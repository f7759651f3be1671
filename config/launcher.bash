# Builds a module when its sources have changed, and runs it. Sourced by ./sam and ./bench, which set $root.
#
# Maven builds into target/launcher/build, apart from the modules' own target folders, and each finished build is
# copied to a folder that never changes afterwards. So neither `mvn verify` nor a rebuild disturbs a running program.

source "$root/config/java.bash" || exit 1
store=$root/target/launcher

# Runs find, with these arguments, over all that goes into a build.
find_sources() {
  (cd "$root" && find pom.xml config/*.bash config/training sam-*/pom.xml sam-*/src/main "$@" 2>/dev/null)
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
  jars=$build archive_classes "$build/classes.jsa"
  echo "${build##*/}" >"$store/$module.next" && mv -f "$store/$module.next" "$store/$module.current" || exit 1
  # A replaced build stays for two hours, for the programs that still run from it.
  [[ -d $previous ]] && touch "$previous"
  find "$store" -maxdepth 1 -type d -name "$module-*" -mmin +120 -exec rm -rf {} +
  return 0
}

# launch MODULE MAIN_CLASS ARGUMENT...
launch() {
  local module=$1 main=$2 build built_with
  shift 2
  if ! find_build; then
    require_java
    mkdir -p "$store" 2>/dev/null && [[ -w $store ]] || fail "the program must be built, but $store cannot be written."
    locked rebuild || exit 1
    build=$store/$(<"$store/$module.current")
  fi
  read -r built_with <"$build/java"
  [[ $(command -v "$java") == "$built_with" ]] || require_java
  local jars=$build
  start "$build/classes.jsa" "$@"
}
