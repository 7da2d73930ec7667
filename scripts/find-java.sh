# Sourced by the launchers. Sets $java to the Java to run, or exits.

IFS=: read -r -a folders <<<"$PATH"
[ -z "${JAVA_HOME:-}" ] || folders=("$JAVA_HOME/bin")
java=
for folder in "${folders[@]}"; do
  [ -f "${folder:-.}/java" ] && [ -x "${folder:-.}/java" ] && java=${folder:-.}/java && break
done

fail() {
  echo "rowpact: $*" >&2
  exit 2
}

[ -n "$java" ] || fail "needs a JDK 17 or later: set JAVA_HOME, or put java on the PATH"

# An old Java exits with 1, which must not be taken for "violated". Its release file is quicker to ask than it is.
refuse_old_java() {
  local real release old='JAVA_VERSION="(([0-9]|1[0-6])([^0-9"][^"]*)?)"'
  real=$(readlink -f "$java" 2>/dev/null) || real=$java
  for release in "${real%/*}"/{..,../..}/release; do
    [ -f "$release" ] || continue
    [[ $(<"$release") =~ $old ]] && fail "needs a JDK 17 or later, and $java is ${BASH_REMATCH[1]}: set JAVA_HOME"
    return 0
  done
}
