# Sourced by the test scripts, which keep what the last command printed in the files out and err.

# expect WHAT COMMAND...: ends the script unless the command succeeds.
expect() {
  "${@:2}" || { echo "FAILED: $1" >&2; cat out err >&2; exit 1; }
  echo "ok: $1"
}

# run COMMAND...: sets $status.
run() {
  status=0
  "$@" >out 2>err || status=$?
}

succeeds() {
  run "$@"
  [ "$status" = 0 ]
}
