# Sourced by the launchers. `build_once MODULE` builds a module if its sources have changed since the last time,
# and sets $built to the folder that holds its jars in lib/, and $java to the Java to run it with.
# It needs $root, the project's folder, and writes nothing to standard output.

. "$root/scripts/find-java.sh"

is_fresh() {
  [ -f "$built/stamp" ] || return 1
  local inputs=("$root/pom.xml") input
  for input in "$root"/{annotations,runtime,processor,extensions/*,"$module"}/{pom.xml,src/main}; do
    # No launcher runs these.
    [[ $input == "$root"/extensions/maven-plugin/* || $input == "$root"/extensions/spark/* ]] && continue
    [ -e "$input" ] && inputs+=("$input")
  done
  # By the time of the last change of any kind, and folders too, so that removed and restored files count.
  [ -z "$(find "${inputs[@]}" -cnewer "$built/stamp" -print -quit)" ]
}

# A link that names its owner is made in one step, and one whose owner has died blocks nobody.
take_lock() {
  local owner
  until ln -s "$$" "$lock" 2>/dev/null; do
    [ -w "${lock%/*}" ] || fail "cannot build in $root, which is not writable"
    owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null && rm -f "$lock"
    sleep 0.2
  done
}

build_once() {
  module=$1
  built=$root/target/launch/$module
  is_fresh && return
  command -v mvn >/dev/null || fail "needs Maven (mvn) on the PATH to build itself"
  mkdir -p "$root/target/launch" || fail "cannot build in $root"
  local lock=$root/target/launch/lock log=$root/target/launch/build.log
  take_lock
  if ! is_fresh; then
    echo "rowpact: building $module, which takes a moment the first time" >&2
    rm -rf "$built.new" "$root"/{*,extensions/*}/target/unchecked
    mkdir "$built.new" && touch "$built.new/stamp"
    if ! (cd "$root" && mvn -B -q package -pl "$module" -am -Dunchecked -Dmaven.test.skip \
      -Drowpact.target=target/unchecked) >"$log" 2>&1 </dev/null; then
      cat "$log" >&2
      rm -f "$lock"
      fail "the build failed"
    fi
    mv "$root/$module/target/unchecked/lib" "$built.new/lib"
    mv "$root/$module"/target/unchecked/rowpact-*.jar "$built.new/lib"
    rm -rf "$built" && mv "$built.new" "$built"
    if declare -F after_build >/dev/null; then after_build >>"$log" 2>&1 </dev/null; fi
  fi
  rm -f "$lock"
}
