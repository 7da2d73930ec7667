# Sourced by .ci/run. Starts a PostgreSQL of its own on loopback until the shell exits, and names it to the tests.
if ! compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null; then
  apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy postgresql
fi
pg_bin=$(dirname "$(compgen -G '/usr/lib/postgresql/*/bin/initdb' | sort -V | tail -n 1)")
pg_data=$(mktemp -d)
pg_port=$((20000 + RANDOM % 10000))

# PostgreSQL refuses to run as root.
pg() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$pg_bin/$1" "${@:2}"); else "$pg_bin/$1" "${@:2}"; fi
}
if [ "$(id -u)" = 0 ]; then chown postgres "$pg_data"; fi

trap 'pg pg_ctl -s -D "$pg_data" -m immediate stop || true; rm -rf "$pg_data"' EXIT
pg initdb -D "$pg_data" -U rowpact -A trust --no-sync >/dev/null
pg pg_ctl -s -w -D "$pg_data" -l "$pg_data/log" -o "-h 127.0.0.1 -p $pg_port -k $pg_data" start
export ROWPACT_TEST_POSTGRESQL="jdbc:postgresql://127.0.0.1:$pg_port/postgres?user=rowpact"
